import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ContentType, Entry } from '@platform-cms/core';
import { IconEyeOff, IconTrash } from '@tabler/icons-react';
import { StatusTag } from '../entries/StatusTag';
import { t } from '../i18n/t';
import { useLocales } from '../languages/useLanguage';
import { SchedulePanel } from '../schedule/SchedulePanel';
import { joinWords } from '../text/words';
import { DeleteDialog } from '../trash/DeleteDialog';
import { BusyButton } from '../ui/BusyButton';
import { Fact } from '../ui/Fact';
import { Moment } from '../ui/Moment';
import { pressable } from '../ui/pressable';
import { Tag } from '../ui/Tag';
import { isEnabled, offers } from './offers';
import type { EntryEditorModel } from './useEntryEditor';

function explanation(type: ContentType, entry: Entry | null) {
  if (type.external) return t('Every save takes effect at once. These entries have no history and no trash.');
  if (!type.drafts) {
    return type.public
      ? t('Every save goes live at once, for anyone.')
      : t('Every save goes live at once, for those who have access.');
  }
  if (entry?._meta.status === 'PUBLISHED') {
    return type.public ? t('This version is live for anyone.') : t('This version is live for those who have access.');
  }
  if (entry?._meta.status === 'CHANGED')
    return t('An earlier version is live. The newer draft has not been published.');
  return t('A draft may be incomplete. It goes live only when it is published.');
}

function Status({ type, entry }: { type: ContentType; entry: Entry | null }) {
  if (!entry) return <Tag color="gray">{t('Not saved')}</Tag>;
  return type.external ? <Tag color="green">{t('Saved')}</Tag> : <StatusTag status={entry._meta.status} />;
}

export function StatusPanel({ type, editor }: { type: ContentType; editor: EntryEditorModel }) {
  const { entry, unpublished } = editor;
  const [deleting, deleteDialog] = useDisclosure();
  const namesLanguages = useLocales(type).length > 1 && entry?._meta.status === 'CHANGED' && unpublished.length > 0;
  const { screens } = editor.session;
  const canUnpublish = type.drafts && offers(screens, 'unpublish') && entry?._meta.status !== 'DRAFT';
  const canDelete = offers(screens, 'delete');

  return (
    <>
      <Stack gap={8}>
        <Group justify="space-between">
          <Title order={2}>{t('Status')}</Title>
          <Status type={type} entry={entry} />
        </Group>
        <Text size="xs" c="dimmed" lh={1.5}>
          {explanation(type, entry)}
          {namesLanguages &&
            ` ${t('It has changes in {languages}.', { languages: joinWords(unpublished.map(({ name }) => name)) })}`}
        </Text>
        {entry && !type.external && (
          <Stack component="dl" gap={6} mt={4} mb={0}>
            <Fact label={t('Version')}>{entry._meta.version}</Fact>
            <Fact label={t('Created')}>
              <Moment at={entry._meta.createdAt} />
            </Fact>
            <Fact label={t('Updated')}>
              <Moment at={entry._meta.updatedAt} />
            </Fact>
            {type.drafts && entry._meta.status !== 'DRAFT' && entry._meta.publishedAt && (
              <Fact label={t('Last published')}>
                <Moment at={entry._meta.publishedAt} />
              </Fact>
            )}
          </Stack>
        )}
        {entry && (canUnpublish || canDelete) && (
          <Group gap="xs" mt={6} grow preventGrowOverflow={false}>
            {canUnpublish && (
              <BusyButton
                variant="default"
                size="xs"
                leftSection={<IconEyeOff size={14} />}
                loading={editor.running === 'unpublish'}
                {...pressable(isEnabled(entry, 'unpublish'), editor.unpublish)}
              >
                {t('Unpublish')}
              </BusyButton>
            )}
            {canDelete && (
              <Button
                variant="default"
                size="xs"
                c={isEnabled(entry, 'delete') ? 'var(--mantine-color-error)' : undefined}
                leftSection={<IconTrash size={14} />}
                {...pressable(isEnabled(entry, 'delete'), deleteDialog.open)}
              >
                {t('Delete')}
              </Button>
            )}
          </Group>
        )}
      </Stack>
      {entry && type.drafts && <SchedulePanel type={type} editor={editor} entry={entry} />}
      {entry && deleting && (
        <DeleteDialog type={type} entry={entry} unsaved={editor.changed.length > 0} onClose={deleteDialog.close} />
      )}
    </>
  );
}
