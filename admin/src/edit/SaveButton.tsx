import { Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import type { ContentType } from '@platform-cms/core';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { t } from '../i18n/t';
import { BusyButton } from '../ui/BusyButton';
import { ShortOnPhones } from '../ui/ShortOnPhones';
import type { EntryEditorModel } from './useEntryEditor';

interface SaveButtonProps {
  type: ContentType;
  editor: EntryEditorModel;
  readOnly: boolean;
  /** Controls that go between the note on unsaved changes and the button. */
  children: ReactNode;
}

export function SaveButton({ type, editor, readOnly, children }: SaveButtonProps) {
  const { running } = editor;
  const unsaved = editor.changed.length > 0;

  function saveFromKeyboard() {
    // The keys are meant for whatever is on top.
    if (document.activeElement?.closest('[role=dialog]')) return;
    // Some inputs hand over their text only on losing focus, as they would if the button were clicked.
    const focused = document.activeElement;
    if (focused instanceof HTMLElement) {
      flushSync(() => focused.blur());
      focused.focus({ preventScroll: true });
    }
    if (!readOnly) void editor.save();
  }
  useHotkeys([['mod+S', saveFromKeyboard]], [], true);

  return (
    <>
      <Text size="xs" c="dimmed" mr={4} visibleFrom="sm">
        {running && editor.isUploading ? t('Waiting for uploads…') : unsaved && t('Unsaved changes')}
      </Text>
      {children}
      {!readOnly && (
        <BusyButton variant={type.drafts ? 'default' : 'filled'} loading={running === 'save'} onClick={editor.save}>
          <ShortOnPhones short={t('Save')}>{type.drafts ? t('Save draft') : t('Save')}</ShortOnPhones>
        </BusyButton>
      )}
    </>
  );
}
