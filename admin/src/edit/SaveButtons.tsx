import { Button, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import type { ContentType } from '@platform-cms/core';
import { useRef } from 'react';
import { flushSync } from 'react-dom';
import { can } from '../model/contentTypes';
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
  const { entry, running } = editor;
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
        <Button
          ref={saveButton}
          variant={type.drafts ? 'default' : 'filled'}
          loading={running === 'save'}
          onClick={editor.save}
        >
          {type.drafts ? 'Save draft' : 'Save'}
        </Button>
      )}
      {type.drafts && can(type, 'PUBLISH') && (
        <Button loading={running === 'publish'} onClick={editor.publish}>
          {entry && entry._meta.status !== 'DRAFT' && (unsaved || entry._meta.status === 'CHANGED')
            ? 'Publish changes'
            : 'Publish'}
        </Button>
      )}
    </>
  );
}
