import { ActionIcon, Menu } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconDots, IconFolderSymlink, IconPencil, IconTrash } from '@tabler/icons-react';
import { useState } from 'react';
import { refreshContent } from '../../entries/entryApi';
import { t } from '../../i18n/t';
import { can } from '../../model/contentTypes';
import { ConfirmDialog } from '../../ui/dialogs';
import { notifySuccess } from '../../ui/notify';
import type { Folder } from '../folders';
import { FolderNameDialog } from './FolderNameDialog';
import { patchEntry, trashEntry } from './libraryApi';
import { MoveDialog } from './MoveDialog';

interface FolderMenuProps {
  type: ContentType;
  folder: Folder;
  onDeleted: () => unknown;
}

export function FolderMenu({ type, folder, onDeleted }: FolderMenuProps) {
  const { id, name } = folder;
  const [dialog, setDialog] = useState<'rename' | 'move' | 'delete'>();
  const close = () => setDialog(undefined);
  if (!can(type, 'UPDATE') && !can(type, 'DELETE')) return null;

  async function remove() {
    await trashEntry(type, id);
    notifySuccess(t('Moved to the trash'));
    await onDeleted();
    await refreshContent();
  }

  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon aria-label={t('Actions for the folder {name}', { name })}>
            <IconDots size={16} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {can(type, 'UPDATE') && (
            <>
              <Menu.Item leftSection={<IconPencil size={15} />} onClick={() => setDialog('rename')}>
                {t('Rename')}
              </Menu.Item>
              <Menu.Item leftSection={<IconFolderSymlink size={15} />} onClick={() => setDialog('move')}>
                {t('Move')}
              </Menu.Item>
            </>
          )}
          {can(type, 'DELETE') && (
            <Menu.Item
              c="var(--mantine-color-error)"
              leftSection={<IconTrash size={15} />}
              onClick={() => setDialog('delete')}
            >
              {t('Delete')}
            </Menu.Item>
          )}
        </Menu.Dropdown>
      </Menu>
      {dialog === 'rename' && (
        <FolderNameDialog
          title={t('Rename the folder')}
          action={t('Rename')}
          name={name}
          onSave={(typed) => patchEntry(type, id, { name: typed })}
          onClose={close}
        />
      )}
      {dialog === 'move' && (
        <MoveDialog
          title={t('Move the folder “{name}”', { name })}
          from={folder.parent}
          moved={id}
          onMove={(parent) => patchEntry(type, id, { parent }).then(refreshContent)}
          onClose={close}
        />
      )}
      {dialog === 'delete' && (
        <ConfirmDialog
          title={t('Delete the folder “{name}”?', { name })}
          action={t('Move to trash')}
          onConfirm={remove}
          onClose={close}
        >
          {t('Only an empty folder can be deleted. It can be restored from the trash.')}
        </ConfirmDialog>
      )}
    </>
  );
}
