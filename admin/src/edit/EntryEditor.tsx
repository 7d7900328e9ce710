import { Stack } from '@mantine/core';
import type { ContentType, Entry, Form } from '@platform-cms/core';
import { useEffect, useRef } from 'react';
import { titleOf } from '../entries/entryApi';
import { FieldGrid } from '../fields/FieldGrid';
import { FormContext } from '../fields/FormContext';
import { can } from '../model/contentTypes';
import { typeLink } from '../model/paths';
import { inSentence } from '../text/words';
import { LeaveGuard } from '../ui/LeaveGuard';
import { Notice } from '../ui/Notice';
import { Page } from '../ui/Page';
import classes from './EntryEditor.module.css';
import { FailureNotice } from './FailureNotice';
import { SaveButtons } from './SaveButtons';
import { StatusPanel } from './StatusPanel';
import { useEntryEditor } from './useEntryEditor';

export const parentOf = (type: ContentType) =>
  type.singleton ? undefined : { label: type.pluralLabel, link: typeLink(type) };

interface EntryEditorProps {
  type: ContentType;
  form: Form;
  initial: Entry | null;
  onCreated: (id: string) => void;
}

export function EntryEditor({ type, form, initial, onCreated }: EntryEditorProps) {
  const editor = useEntryEditor(type, form, initial, onCreated);
  const { entry, errors, dismissErrors } = editor;
  const readOnly = !can(type, entry ? 'UPDATE' : 'CREATE');
  const entryTitle = entry ? titleOf(type, entry) : `New ${inSentence(type.label)}`;

  const fields = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!initial) fields.current?.querySelector<HTMLElement>('input, textarea')?.focus({ preventScroll: true });
  }, [initial]);

  return (
    <Page
      title={type.singleton ? type.label : entryTitle}
      parent={parentOf(type)}
      actions={<SaveButtons type={type} editor={editor} readOnly={readOnly} />}
    >
      <div className={classes.columns}>
        <Stack ref={fields} gap="lg" className={classes.form} data-read-only={readOnly}>
          {readOnly && (
            <Notice tone="info">Your role can read this {inSentence(type.label)} but not change it.</Notice>
          )}
          <FailureNotice form={form} editor={editor} />
          <FormContext value={{ objects: form.objects, readOnly, entryId: entry?.id, errors, dismissErrors }}>
            <FieldGrid fields={form.fields} path="" values={editor.values} onChange={editor.setValue} />
          </FormContext>
        </Stack>
        <aside aria-label="Status" className={classes.side}>
          <StatusPanel type={type} editor={editor} />
        </aside>
      </div>
      {editor.changed.length > 0 && <LeaveGuard />}
    </Page>
  );
}
