import { TagsInput, Textarea, TextInput, type TextInputProps } from '@mantine/core';
import { IconLink, IconMail, IconPhone } from '@tabler/icons-react';
import { useFormState } from '../FormContext';
import type { EditorProps, FieldType, Item } from '../fieldType';
import { firstErrorWithin, itemsFor } from '../lists/items';
import { equality, presence } from './operators';

const base: FieldType<string> = {
  read: (stored) => String(stored ?? ''),
  write: (value) => value || null,
  format: String,
  operators: { contains: 'contains', startsWith: 'starts with', ...equality, ...presence },
};

/** Appears near the limit. The input has no `maxLength`, which would silently cut pasted text. */
function lengthNote({ field, value, input }: EditorProps<string>) {
  if (!field.maxLength || value.length < field.maxLength * 0.8 || input.readOnly) return input.description;
  return [input.description, `${[...value].length} of ${field.maxLength} characters.`].filter(Boolean).join(' ');
}

function lineEditor(extras: TextInputProps = {}) {
  return function LineEditor(props: EditorProps<string>) {
    return (
      <TextInput
        {...props.input}
        {...extras}
        description={lengthNote(props)}
        autoComplete="off"
        dir="auto"
        value={props.value}
        onChange={(event) => props.onChange(event.currentTarget.value)}
      />
    );
  };
}

function MultilineEditor(props: EditorProps<string>) {
  return (
    <Textarea
      {...props.input}
      description={lengthNote(props)}
      autosize
      minRows={3}
      maxRows={24}
      dir="auto"
      value={props.value}
      onChange={(event) => props.onChange(event.currentTarget.value)}
    />
  );
}

function TagsEditor({ field, path, value: items, onChange, input }: EditorProps<Item<string>[]>) {
  return (
    <TagsInput
      {...input}
      error={firstErrorWithin(useFormState().errors, path)}
      placeholder={input.readOnly ? undefined : 'Type and press Enter'}
      // A comma is part of the text, and only the server knows whether repeats are allowed.
      splitChars={[]}
      allowDuplicates
      maxTags={field.maxItems}
      value={items.map((item) => item.value)}
      onChange={(values) => onChange(itemsFor(values, items))}
    />
  );
}

export const textType: FieldType<string> = { ...base, Editor: lineEditor(), ListEditor: TagsEditor };

export const multilineType: FieldType<string> = { ...base, Editor: MultilineEditor };

export const slugType: FieldType<string> = {
  ...base,
  Editor: lineEditor({ spellCheck: false, autoCapitalize: 'off' }),
};

const contactType = (inputMode: 'email' | 'url' | 'tel', Icon: typeof IconMail): FieldType<string> => ({
  ...base,
  narrow: true,
  Editor: lineEditor({ inputMode, spellCheck: false, autoCapitalize: 'off', leftSection: <Icon size={15} /> }),
});

export const emailType = contactType('email', IconMail);
export const urlType = contactType('url', IconLink);
export const phoneType = contactType('tel', IconPhone);
