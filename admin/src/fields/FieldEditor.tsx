import { Text } from '@mantine/core';
import type { Field } from '@platform-cms/core';
import { CatchBoundary } from '@tanstack/react-router';
import { inSentence } from '../text/words';
import { FieldFrame } from './FieldFrame';
import { FormContext, inputId, useFormState } from './FormContext';
import type { EditorProps, Item } from './fieldType';
import { ValueRows } from './lists/ValueRows';
import { fieldTypeOf } from './registry';
import { isWithin, joinPath } from './values';

export interface FieldEditorProps extends Omit<EditorProps<unknown>, 'input'> {
  siblings: Field[];
  /** Shown after the field's description. */
  hint?: string;
}

/** Draws one field with the editor that is registered for its type. */
export function FieldEditor({ field, siblings, hint, path, value, onChange }: FieldEditorProps) {
  const form = useFormState();
  const { errors, dismissErrors } = form;
  const readOnly = form.readOnly || field.readOnly;
  const { Editor, ListEditor = Editor && ValueRows } = fieldTypeOf(field);

  const input = {
    id: inputId(path),
    label: field.label,
    description:
      [field.description, !readOnly && slugNote(field, siblings), hint].filter(Boolean).join(' ') || undefined,
    error: errors.get(path),
    required: field.required,
    readOnly,
  };

  function change(next: unknown) {
    const removed = field.list ? removedPaths(path, value as Item[], next as Item[]) : [];
    if (next === null) removed.push(path);
    dismissErrors((errorPath) => errorPath === path || removed.some((gone) => isWithin(errorPath, gone)));
    onChange(next);
  }

  const placeholder = (
    <FieldFrame input={input}>
      <Text size="sm" c="dimmed">
        This field cannot be edited here. Saving keeps its value.
      </Text>
    </FieldFrame>
  );
  const shared = { field, path, input, onChange: change };
  const editor = field.list
    ? ListEditor && <ListEditor {...shared} value={value as Item[]} />
    : Editor && <Editor {...shared} value={value} />;

  // An editor that crashes must not take the rest of the unsaved form with it.
  return (
    <CatchBoundary getResetKey={() => path} errorComponent={() => placeholder}>
      <FormContext value={{ ...form, readOnly }}>{editor ?? placeholder}</FormContext>
    </CatchBoundary>
  );
}

function removedPaths(path: string, before: Item[], after: Item[]) {
  const kept = new Set(after.map((item) => item.key));
  return before.filter((item) => !kept.has(item.key)).map((item) => joinPath(path, item.key));
}

function slugNote(field: Field, siblings: Field[]) {
  const source = siblings.find((sibling) => sibling.name === field.from);
  return source && `Left empty, it is made from the ${inSentence(source.label)}.`;
}
