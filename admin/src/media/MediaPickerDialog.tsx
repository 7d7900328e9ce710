import { Button, Group } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { createUploadQueue } from '@platform-cms/core/uploads';
import { useStore } from '@platform-cms/react';
import { IconCheck, IconLock } from '@tabler/icons-react';
import { useEffect, useState } from 'react';
import { readInBatch } from '../entries/readInBatch';
import { t, tn } from '../i18n/t';
import { can, useContentType } from '../model/contentTypes';
import { Dialog } from '../ui/dialogs';
import { EmptyState } from '../ui/states';
import classes from './browser.module.css';
import { DropZone } from './DropZone';
import { FileBrowser } from './FileBrowser';
import type { FileView } from './fileQuery';
import { fileSelection, type MediaFile } from './mediaApi';
import { fileTypeName } from './mediaTypes';
import { UploadButton } from './UploadButton';
import { isRunning, UploadRows, unfinished } from './UploadRows';
import { uploadAccepted } from './uploadAccepted';
import { useFilePage } from './useFilePage';

interface MediaPickerProps {
  /** Media types such as `image/*`. Absent for any. */
  accept?: string[];
  /** How many files may be chosen. One by default. */
  most?: number;
  /** Called for each chosen file. `onClose` follows. */
  onPick: (file: MediaFile) => void;
  onClose: () => void;
}

const pageSize = 12;

/** Chooses from the library, or uploads into it. */
export function MediaPickerDialog(props: MediaPickerProps) {
  const type = useContentType(fileTypeName);
  return (
    <Dialog wide title={t('Choose from the library')} onClose={props.onClose}>
      {type ? (
        <Picker {...props} type={type} />
      ) : (
        <EmptyState icon={IconLock} title={t('Not allowed')} text={t('Your role cannot see the library.')} />
      )}
    </Dialog>
  );
}

function Picker({ type, accept, most = 1, onPick, onClose }: MediaPickerProps & { type: ContentType }) {
  const [view, setView] = useState<FileView>({});
  const [chosen, setChosen] = useState<MediaFile[]>([]);
  const [queue] = useState(() => createUploadQueue());
  const uploads = useStore(queue);
  const filePage = useFilePage(type, view, pageSize, accept);
  const isMultiple = most > 1;
  const isChosen = (file: MediaFile) => chosen.some(({ id }) => id === file.id);

  // A file that arrived after the dialog was closed would be picked out of the blue.
  useEffect(
    () => () => {
      for (const upload of queue.get()) upload.remove();
    },
    [queue],
  );

  function finish(files: MediaFile[]) {
    for (const file of files) onPick(file);
    onClose();
  }

  function choose(file: MediaFile) {
    if (!isMultiple) return finish([file]);
    setChosen((all) => {
      const others = all.filter(({ id }) => id !== file.id);
      return others.length < all.length ? others : [...all, file].slice(0, most);
    });
  }

  function upload(files: File[]) {
    for (const file of files.slice(0, most)) {
      queue.add(file, async (_, options) => {
        const { id } = await uploadAccepted(file, accept, { ...options, folder: view.folder });
        const stored = await readInBatch(type, id, fileSelection);
        if (stored && !options.signal.aborted) choose(stored as MediaFile);
      });
    }
  }

  const mayUpload = can(type, 'CREATE');
  return (
    <DropZone hint={t('Drop to upload')} onFiles={mayUpload ? upload : undefined} className={classes.picker}>
      <FileBrowser
        view={view}
        filePage={filePage}
        withKinds={!accept?.length}
        onChange={(changes) => setView((current) => ({ ...current, ...changes }))}
        tools={
          mayUpload && (
            <UploadButton variant="default" ml="auto" accept={accept} multiple={isMultiple} onFiles={upload}>
              {t('Upload')}
            </UploadButton>
          )
        }
        mayUpload={mayUpload}
        isSelected={isChosen}
        fileBox={(file) =>
          isChosen(file) && (
            <span className={classes.tick}>
              <IconCheck size={22} aria-hidden />
            </span>
          )
        }
        folderOpener={(folder, label) => (
          <button
            type="button"
            className={classes.opener}
            onClick={() => setView({ kind: view.kind, sort: view.sort, folder: folder?.id })}
          >
            {label}
          </button>
        )}
        fileOpener={(file) => (
          <button
            type="button"
            title={file.name}
            aria-pressed={isMultiple ? isChosen(file) : undefined}
            className={classes.opener}
            onClick={() => choose(file)}
          >
            {file.name}
          </button>
        )}
      >
        <UploadRows uploads={unfinished(uploads)} />
      </FileBrowser>
      {isMultiple && (
        <Group justify="flex-end" gap="xs" className={classes.confirm}>
          <Button variant="default" onClick={onClose}>
            {t('Cancel')}
          </Button>
          <Button disabled={chosen.length === 0 || uploads.some(isRunning)} onClick={() => finish(chosen)}>
            {tn(chosen.length, 'Add {count} file', 'Add {count} files')}
          </Button>
        </Group>
      )}
    </DropZone>
  );
}
