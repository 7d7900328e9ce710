import { Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import type { ContentType } from '@platform-cms/core';
import { useRef } from 'react';
import { flushSync } from 'react-dom';
import { can } from '../model/contentTypes';
import { BusyButton } from '../ui/BusyButton';
import type { EntryEditorModel } from './useEntryEditor';

export function SaveButtons({
  type,
  editor,
  readOnly,
}: {
  type: ContentType;
  editor: EntryEditorModel;
  readOnly: boolean;
}) {
  const { running } = editor;
  const unsaved = editor.changed.length > 0;
  const saveButton = useRef<HTMLButtonElement>(null);

  function saveFromKeyboard() {
    // Some inputs hand over their text only on losing focus, as they would if the button were clicked.
    const focused = document.activeElement;
    if (focused instanceof HTMLElement) {
      flushSync(() => focused.blur());
      focused.focus({ preventScroll: true });
    }
    saveButton.current?.click();
  }
  useHotkeys([['mod+S', saveFromKeyboard]], []);

  return (
    <>
      <Text size="xs" c="dimmed" mr={4} visibleFrom="sm">
        {unsaved && 'Unsaved changes'}
      </Text>
      {!readOnly && (
        <BusyButton
          ref={saveButton}
          variant={type.drafts ? 'default' : 'filled'}
          loading={running === 'save'}
          onClick={editor.save}
        >
          {type.drafts ? 'Save draft' : 'Save'}
        </BusyButton>
      )}
      {type.drafts && can(type, 'PUBLISH') && <PublishButton editor={editor} />}
    </>
  );
}

function PublishButton({ editor }: { editor: EntryEditorModel }) {
  const status = editor.entry?._meta.status ?? 'DRAFT';
  const upToDate = status === 'PUBLISHED' && editor.changed.length === 0;
  return (
    // Not `disabled`, which would drop the keyboard's focus at the moment that publishing succeeds.
    <BusyButton
      aria-disabled={upToDate}
      data-disabled={upToDate || undefined}
      loading={editor.running === 'publish'}
      onClick={upToDate ? undefined : editor.publish}
    >
      {status === 'DRAFT' ? 'Publish' : 'Publish changes'}
    </BusyButton>
  );
}
