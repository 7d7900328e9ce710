import { Button, Group, List, Stack, Text } from '@mantine/core';
import type { Locale } from '@platform-cms/core';
import { useState } from 'react';
import type { Language } from '../fields/localizedValues';
import { t } from '../i18n/t';
import { BusyButton } from '../ui/BusyButton';
import { Dialog } from '../ui/dialogs';
import { ShortOnPhones } from '../ui/ShortOnPhones';
import type { EntryEditorModel } from './useEntryEditor';

export function PublishButton({ editor, language }: { editor: EntryEditorModel; language: Language }) {
  const [languages, setLanguages] = useState<Locale[]>();
  const status = editor.entry?._meta.status ?? 'DRAFT';
  const upToDate = status === 'PUBLISHED' && editor.changed.length === 0 && !editor.isUploading;
  const close = () => setLanguages(undefined);

  /** Publishing takes every language with it, so it asks first when that includes one that is not on screen. */
  async function start() {
    const changed = language.locales.length > 1 ? await editor.findUnpublished() : [];
    if (!changed) return;
    if (changed.some(({ code }) => code !== language.locales[language.index]?.code)) setLanguages(changed);
    else editor.publish();
  }

  function confirm() {
    close();
    editor.publish();
  }

  return (
    <>
      {/* Not `disabled`, which would drop the keyboard's focus at the moment that publishing succeeds. */}
      <BusyButton
        aria-disabled={upToDate}
        data-disabled={upToDate || undefined}
        loading={editor.running === 'publish'}
        onClick={upToDate ? undefined : start}
      >
        <ShortOnPhones short={t('Publish')}>{status === 'DRAFT' ? t('Publish') : t('Publish changes')}</ShortOnPhones>
      </BusyButton>
      {languages && (
        <Dialog title={t('Publish every language?')} onClose={close}>
          <Stack gap="sm">
            <Text size="sm">{t('All languages of an entry go live together. These have changes:')}</Text>
            <List size="sm" fw={500} spacing={2}>
              {languages.map(({ code, name }) => (
                <List.Item key={code}>{name}</List.Item>
              ))}
            </List>
            <Group justify="flex-end" gap="xs" mt={4}>
              <Button variant="default" onClick={close} data-autofocus>
                {t('Cancel')}
              </Button>
              <Button onClick={confirm}>{t('Publish')}</Button>
            </Group>
          </Stack>
        </Dialog>
      )}
    </>
  );
}
