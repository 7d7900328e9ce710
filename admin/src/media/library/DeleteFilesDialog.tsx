import { Button, Group, List, Text } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { messageOf } from '../../api/errors';
import { t, tn } from '../../i18n/t';
import { loadReferrers } from '../../trash/trashApi';
import { BusyButton } from '../../ui/BusyButton';
import { Dialog } from '../../ui/dialogs';
import { Notice } from '../../ui/Notice';
import { notifySuccess } from '../../ui/notify';
import { SimpleForm } from '../../ui/SimpleForm';
import type { MediaFile } from '../mediaApi';
import { changeEach, trashEntry } from './libraryApi';

interface DeleteFilesDialogProps {
  type: ContentType;
  files: MediaFile[];
  onDeleted: () => void;
  onClose: () => void;
}

async function findUsed(type: ContentType, files: MediaFile[], signal: AbortSignal) {
  const used: { file: MediaFile; count: number }[] = [];
  for (const file of files) {
    signal.throwIfAborted();
    const { totalCount } = await loadReferrers(type, file.id);
    if (totalCount > 0) used.push({ file, count: totalCount });
  }
  return used;
}

export function DeleteFilesDialog({ type, files, onDeleted, onClose }: DeleteFilesDialogProps) {
  const used = useQuery({
    queryKey: ['usedFiles', files.map(({ id }) => id)],
    queryFn: ({ signal }) => findUsed(type, files, signal),
    gcTime: 0,
  });
  const remove = useMutation({
    mutationFn: (_: object) => changeEach(files, (id) => trashEntry(type, id)),
    onSuccess() {
      notifySuccess(t('Moved to the trash'));
      onDeleted();
    },
  });

  function uses() {
    if (used.data?.length) {
      return (
        <Notice tone="warning" title={t('Still in use')}>
          <List size="sm" mah={200} style={{ overflow: 'auto', overflowWrap: 'anywhere' }}>
            {used.data.map(({ file, count }) => (
              <List.Item key={file.id}>
                {tn(count, '{name}: in {count} place', '{name}: in {count} places', { name: file.name })}
              </List.Item>
            ))}
          </List>
        </Notice>
      );
    }
    const waiting = used.isError ? messageOf(used.error) : t('Looking for entries that use them…');
    return (
      <Text size="sm" c="dimmed">
        {used.data ? t('No entry that you can see uses any of them.') : waiting}
      </Text>
    );
  }

  return (
    <Dialog
      title={tn(files.length, 'Move {count} file to the trash?', 'Move {count} files to the trash?')}
      onClose={onClose}
    >
      <SimpleForm values={{}} mutation={remove}>
        <Text size="sm">
          {t('Deleted files disappear wherever they are used. They can be restored from the trash.')}
        </Text>
        {uses()}
        <Group justify="flex-end" gap="xs" mt={4}>
          <Button variant="default" onClick={onClose} data-autofocus>
            {t('Cancel')}
          </Button>
          <BusyButton type="submit" color="red" loading={remove.isPending}>
            {t('Move to trash')}
          </BusyButton>
        </Group>
      </SimpleForm>
    </Dialog>
  );
}
