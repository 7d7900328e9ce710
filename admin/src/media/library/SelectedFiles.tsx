import { ActionIcon, Button } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconFolderSymlink, IconTrash, IconX } from '@tabler/icons-react';
import { useState } from 'react';
import classes from '../../actions/actions.module.css';
import { t, tn } from '../../i18n/t';
import { can } from '../../model/contentTypes';
import { useShortcut } from '../../shell/shortcuts';
import { notifySuccess } from '../../ui/notify';
import { useFolders } from '../folders';
import type { MediaFile } from '../mediaApi';
import { DeleteFilesDialog } from './DeleteFilesDialog';
import { changeEach, patchEntry } from './libraryApi';
import { MoveDialog } from './MoveDialog';

interface SelectedFilesProps {
  type: ContentType;
  files: MediaFile[];
  folder: string | undefined;
  onClear: () => void;
}

/** What can be done with the selected files. It floats at the foot of the window. */
export function SelectedFiles({ type, files, folder, onClear }: SelectedFilesProps) {
  const [dialog, setDialog] = useState<'move' | 'delete'>();
  const hasFolders = useFolders().folders.length > 0;
  const close = () => setDialog(undefined);
  useShortcut('clearSelection', onClear);

  async function move(to: string | null) {
    await changeEach(files, (id) => patchEntry(type, id, { folder: to }));
    notifySuccess(tn(files.length, '{count} file moved', '{count} files moved'));
    onClear();
  }

  return (
    <section aria-label={t('Selection')} className={classes.selection}>
      <span role="status" className={classes.count}>
        {t('{count} selected', { count: files.length })}
      </span>
      {can(type, 'UPDATE') && hasFolders && (
        <Button
          variant="default"
          size="xs"
          px={10}
          leftSection={<IconFolderSymlink size={14} />}
          onClick={() => setDialog('move')}
        >
          {t('Move')}
        </Button>
      )}
      {can(type, 'DELETE') && (
        <Button
          variant="default"
          size="xs"
          px={10}
          c="var(--mantine-color-error)"
          leftSection={<IconTrash size={14} />}
          onClick={() => setDialog('delete')}
        >
          {t('Delete')}
        </Button>
      )}
      <ActionIcon size="input-xs" aria-label={t('Clear the selection')} onClick={onClear}>
        <IconX size={16} aria-hidden />
      </ActionIcon>
      {dialog === 'move' && (
        <MoveDialog
          title={tn(files.length, 'Move {count} file', 'Move {count} files')}
          from={folder}
          onMove={move}
          onClose={close}
        />
      )}
      {dialog === 'delete' && <DeleteFilesDialog type={type} files={files} onDeleted={onClear} onClose={close} />}
    </section>
  );
}
