import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ContentType } from '@platform-cms/core';
import { IconFolderPlus } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { useState } from 'react';
import { useChangeSearch, useContentSearch } from '../../app/contentSearch';
import { t } from '../../i18n/t';
import { EntryBox, PageBox } from '../../list/SelectionBoxes';
import { isPicked, nothingPicked, type Picked } from '../../list/selection';
import { can, menuLabel } from '../../model/contentTypes';
import { entryLink } from '../../model/links';
import { Page } from '../../ui/Page';
import classes from '../browser.module.css';
import { DropZone } from '../DropZone';
import { FileBrowser } from '../FileBrowser';
import { useFolders } from '../folders';
import type { MediaFile } from '../mediaApi';
import { libraryLink } from '../mediaLinks';
import { UploadButton } from '../UploadButton';
import { useFilePage } from '../useFilePage';
import { FolderMenu } from './FolderMenu';
import { FolderNameDialog } from './FolderNameDialog';
import { createFolder } from './libraryApi';
import { uploadToLibrary } from './libraryUploads';
import { SelectedFiles } from './SelectedFiles';
import { TrashMenu } from './TrashMenu';
import { UploadPanel } from './UploadPanel';

const pageSize = 60;

export function LibraryPage({ type }: { type: ContentType }) {
  const view = useContentSearch();
  const changeSearch = useChangeSearch();
  const filePage = useFilePage(type, view, pageSize);
  const { type: folderType, folders } = useFolders();
  const [naming, nameDialog] = useDisclosure();
  const { picking, selected } = useSelection(filePage.files, JSON.stringify(view));

  const mayUpload = can(type, 'CREATE');
  const maySelect = can(type, 'UPDATE') || can(type, 'DELETE');
  const upload = (files: File[]) => uploadToLibrary(files, view.folder);
  const folderName = folders.find(({ id }) => id === view.folder)?.name;

  const actions = (
    <>
      <TrashMenu fileType={type} folderType={folderType} />
      {folderType && can(folderType, 'CREATE') && (
        <Button variant="default" px="sm" leftSection={<IconFolderPlus size={15} />} onClick={nameDialog.open}>
          {t('New folder')}
        </Button>
      )}
      {mayUpload && (
        <UploadButton multiple onFiles={upload}>
          {t('Upload')}
        </UploadButton>
      )}
    </>
  );

  return (
    <Page title={menuLabel(type)} actions={actions}>
      <DropZone
        hint={folderName ? t('Drop to upload into “{name}”', { name: folderName }) : t('Drop to upload')}
        onFiles={mayUpload ? upload : undefined}
        className={classes.page}
      >
        <FileBrowser
          view={view}
          filePage={filePage}
          withKinds
          mayUpload={mayUpload}
          onChange={(changes) => changeSearch({ ...changes }, { replace: Boolean(view.q && changes.q) })}
          aside={maySelect && filePage.files.length > 0 && <PageBox picking={picking} labelled />}
          folderOpener={(folder, label) => (
            <Link
              {...libraryLink(type, folder?.id)}
              search={{ folder: folder?.id, kind: view.kind, sort: view.sort }}
              activeOptions={{ exact: true, explicitUndefined: true }}
              className={classes.opener}
            >
              {label}
            </Link>
          )}
          folderMenu={(folder) =>
            folderType && (
              <FolderMenu
                type={folderType}
                folder={folder}
                onDeleted={() =>
                  folder.id === view.folder && changeSearch({ folder: folder.parent }, { replace: true })
                }
              />
            )
          }
          fileOpener={({ id, name }) => (
            <Link {...entryLink(type, id)} title={name} draggable={false} className={classes.opener}>
              {name}
            </Link>
          )}
          fileBox={maySelect ? ({ id, name }) => <EntryBox picking={picking} id={id} title={name} /> : undefined}
          isSelected={({ id }) => isPicked(picking.picked, id)}
        >
          <UploadPanel />
        </FileBrowser>
      </DropZone>
      {picking.picked.ids.length > 0 && (
        <SelectedFiles
          type={type}
          files={selected}
          folder={view.folder}
          onClear={() => picking.onChange(nothingPicked)}
        />
      )}
      {naming && folderType && (
        <FolderNameDialog
          title={t('New folder')}
          action={t('Create')}
          onSave={(name) => createFolder(folderType, { name, parent: view.folder })}
          onClose={nameDialog.close}
        />
      )}
    </Page>
  );
}

/** A selection belongs to one view, so that nothing out of sight is moved or deleted. */
function useSelection(files: MediaFile[], view: string) {
  const [selection, setSelection] = useState({ view, picked: nothingPicked });
  if (selection.view !== view) setSelection({ view, picked: nothingPicked });
  const { picked } = selection;
  return {
    picking: {
      picked,
      page: files.map(({ id }) => id),
      onChange: (next: Picked) => setSelection({ view, picked: next }),
    },
    selected: files.filter(({ id }) => isPicked(picked, id)),
  };
}
