import { ActionIcon, Box, Group, Menu } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ContentType, Entry } from '@platform-cms/core';
import { IconDots } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { fieldErrorsOf } from '../api/errors';
import { titleOf } from '../entries/entryApi';
import { StatusTag } from '../entries/StatusTag';
import { t } from '../i18n/t';
import { can } from '../model/contentTypes';
import { BusyButton } from '../ui/BusyButton';
import { ConfirmDialog } from '../ui/dialogs';
import { Moment } from '../ui/Moment';
import { notifyFailure, notifySuccess } from '../ui/notify';
import { TakenValuesDialog } from './TakenValuesDialog';
import { purgeEntry, restoreEntry } from './trashApi';

const takenValuesOf = (error: unknown) => fieldErrorsOf(error).filter(({ code }) => code === 'unique');

export function TrashRow({ type, entry }: { type: ContentType; entry: Entry }) {
  const title = titleOf(type, entry);
  const [purging, purgeDialog] = useDisclosure();
  const restore = useMutation({
    mutationFn: (asDraft: boolean) => restoreEntry(type, { id: entry.id, asDraft }),
    onSuccess: announce,
    onError: (error) => takenValuesOf(error).length === 0 && notifyFailure(error),
  });
  const taken = takenValuesOf(restore.error);
  const canRestore = can(type, 'DELETE');
  const canRestoreAsDraft = canRestore && type.drafts && entry._meta.status !== 'DRAFT';

  function announce({ _meta }: Entry) {
    notifySuccess(_meta.status === 'DRAFT' ? t('Restored as a draft') : t('Restored, and live again'));
  }

  return (
    <tr>
      <Box component="td" fw={500}>
        {title}
      </Box>
      {type.drafts && (
        <Box component="td" visibleFrom="sm">
          <StatusTag status={entry._meta.status} />
        </Box>
      )}
      <Box component="td" c="dimmed" visibleFrom="xs">
        {entry._meta.deletedAt && <Moment at={entry._meta.deletedAt} />}
      </Box>
      <td>
        <Group gap={4} justify="flex-end" wrap="nowrap">
          {canRestore && (
            <BusyButton
              variant="default"
              size="compact-sm"
              fz="xs"
              aria-label={t('Restore {title}', { title })}
              loading={restore.isPending}
              onClick={() => restore.isPending || restore.mutate(false)}
            >
              {t('Restore')}
            </BusyButton>
          )}
          {(canRestoreAsDraft || can(type, 'PURGE')) && (
            <Menu position="bottom-end">
              <Menu.Target>
                <ActionIcon c="dimmed" aria-label={t('Actions for {name}', { name: title })}>
                  <IconDots size={16} />
                </ActionIcon>
              </Menu.Target>
              <Menu.Dropdown>
                {canRestoreAsDraft && (
                  <Menu.Item onClick={() => restore.mutate(true)}>{t('Restore as a draft')}</Menu.Item>
                )}
                {can(type, 'PURGE') && (
                  <Menu.Item c="var(--mantine-color-error)" onClick={purgeDialog.open}>
                    {t('Delete for good')}
                  </Menu.Item>
                )}
              </Menu.Dropdown>
            </Menu>
          )}
        </Group>
        {taken.length > 0 && (
          <TakenValuesDialog type={type} entry={entry} taken={taken} onRestored={announce} onClose={restore.reset} />
        )}
        {purging && (
          <ConfirmDialog
            title={t('Delete for good?')}
            action={t('Delete for good')}
            onConfirm={() => purgeEntry(type, entry.id).then(() => notifySuccess(t('Deleted for good')))}
            onClose={purgeDialog.close}
          >
            {t('“{title}” and its whole history will be removed. This cannot be undone.', { title })}
          </ConfirmDialog>
        )}
      </td>
    </tr>
  );
}
