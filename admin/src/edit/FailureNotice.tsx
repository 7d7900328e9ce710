import { Anchor, Button, Group, List, Text } from '@mantine/core';
import type { Entry, Form } from '@platform-cms/core';
import { useEffect, useRef } from 'react';
import { inputId } from '../fields/FormContext';
import { changedFields } from '../fields/values';
import { joinWords } from '../text/words';
import { Notice } from '../ui/Notice';
import { openEntry } from './editorState';
import { locate } from './errorPaths';
import type { EntryEditorModel } from './useEntryEditor';

const titles = { save: 'Not saved', publish: 'Not published', unpublish: 'Not unpublished' };

interface Props {
  form: Form;
  editor: EntryEditorModel;
}

/** Says why the last action failed. It takes the focus, which also scrolls it into view. */
export function FailureNotice({ form, editor }: Props) {
  const { failure, errors } = editor;
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => failure && notice.current?.focus(), [failure]);

  switch (failure?.kind) {
    case 'conflict':
      return (
        <Notice ref={notice} tone="warning" title="Someone else saved this while you were editing">
          <Conflict form={form} editor={editor} theirs={failure.theirs} />
        </Notice>
      );
    case 'invalid':
      return (
        errors.size > 0 && (
          <Notice ref={notice} tone="error" title={`${titles[failure.action]}. Correct the following first.`}>
            <ErrorList form={form} editor={editor} />
          </Notice>
        )
      );
    case 'other':
      return (
        <Notice ref={notice} tone="error" title={titles[failure.action]}>
          {failure.message} {editor.changed.length > 0 && 'What you typed is still here.'}
        </Notice>
      );
    default:
      return null;
  }
}

/** Focuses the input at a path, or the nearest one around it. */
function focusField(path: string) {
  const input = document.getElementById(inputId(path));
  if (input) input.focus();
  else if (path.includes('.')) focusField(path.slice(0, path.lastIndexOf('.')));
}

function ErrorList({ form, editor }: Props) {
  function describe(path: string, message: string) {
    const { labels } = locate(form, editor.values, path);
    // Most of the server's messages name their field already.
    const place = message.includes(labels.at(-1) ?? '') ? labels.slice(0, -1) : labels;
    return place.length > 0 ? `${place.join(' › ')}: ${message}` : message;
  }

  return (
    <List size="sm" mt={4} spacing={4} listStyleType="none" p={0}>
      {[...editor.errors].map(([path, message]) => (
        <List.Item key={path}>
          {path ? (
            <Anchor
              component="button"
              size="sm"
              c="inherit"
              ta="start"
              underline="always"
              onClick={() => focusField(path)}
            >
              {describe(path, message)}
            </Anchor>
          ) : (
            message
          )}
        </List.Item>
      ))}
    </List>
  );
}

function Conflict({ form, editor, theirs }: Props & { theirs: Entry }) {
  const theirChanges = changedFields(form, editor.saved, openEntry(form, theirs).values);
  const bothChanged = theirChanges.filter((field) => editor.changed.includes(field));
  const labels = (fields: typeof theirChanges) => joinWords(fields.map((field) => field.label));

  return (
    <>
      <Text size="sm">
        Nothing was saved, and what you typed is still here.
        {theirChanges.length > 0 && ` They changed ${labels(theirChanges)}.`}
        {bothChanged.length > 0
          ? ` If you keep your changes and save, yours will replace theirs in ${labels(bothChanged)}.`
          : ' You can keep your changes and theirs, then save again.'}
      </Text>
      <Group gap="xs" mt="xs" mb={2}>
        <Button size="xs" onClick={() => editor.resolveConflict(theirs, true)}>
          Keep my changes
        </Button>
        <Button size="xs" variant="default" onClick={() => editor.resolveConflict(theirs, false)}>
          Discard my changes
        </Button>
      </Group>
    </>
  );
}
