import { Button, Group, Select, Stack, Text } from '@mantine/core';
import { IconChevronRight, IconFolder, IconFolderOff, IconPhoto, IconSearchOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { t } from '../i18n/t';
import { Paging } from '../list/Paging';
import { SearchBox } from '../list/SearchBox';
import { EmptyState, ErrorState, Loaded, LoadingRows } from '../ui/states';
import classes from './browser.module.css';
import { FileThumb } from './FileThumb';
import { factsOf } from './fileFacts';
import { type FileView, isSearching, orders } from './fileQuery';
import { type Folder, foldersIn, trailTo, useFolders } from './folders';
import { kinds } from './kinds';
import type { MediaFile } from './mediaApi';
import type { FilePage } from './useFilePage';

/** What differs between the library, where folders and files are links, and the picker, where they are buttons. */
export interface BrowserParts {
  /** Without a folder, it leads to the top. */
  folderOpener: (folder: Folder | undefined, label: string) => ReactNode;
  folderMenu?: (folder: Folder) => ReactNode;
  fileOpener: (file: MediaFile) => ReactNode;
  fileBox?: (file: MediaFile) => ReactNode;
  isSelected?: (file: MediaFile) => boolean;
}

interface FileBrowserProps extends BrowserParts {
  view: FileView;
  filePage: FilePage;
  /** Offers the filter by kind. */
  withKinds: boolean;
  /** Beside the search box. */
  tools?: ReactNode;
  /** Beside the breadcrumb. */
  aside?: ReactNode;
  mayUpload: boolean;
  /** Between the tools and the folders. */
  children?: ReactNode;
  onChange: (changes: FileView) => void;
}

/** The folders and files of one view of the library. */
export function FileBrowser(props: FileBrowserProps) {
  const { view, filePage, onChange } = props;
  const { query, folders } = useFolders();
  const isEverywhere = isSearching(view);
  const search = view.q?.trim().toLocaleLowerCase();
  const found = search ? folders.filter(({ name }) => name.toLocaleLowerCase().includes(search)) : [];
  const shownFolders = isEverywhere ? found : foldersIn(folders, view.folder);
  const isGone = !isEverywhere && view.folder && query.isSuccess && !folders.some(({ id }) => id === view.folder);
  const narrow = (changes: FileView) => onChange({ ...changes, page: undefined });

  function content() {
    if (query.isError && !query.data) return <ErrorState error={query.error} onRetry={() => query.refetch()} />;
    if (query.isLoading) return <LoadingRows />;
    if (isGone) {
      return (
        <EmptyState
          icon={IconFolderOff}
          title={t('This folder was not found')}
          text={t('It may have been deleted.')}
        />
      );
    }
    return (
      <>
        {shownFolders.length > 0 && <FolderTiles {...props} folders={shownFolders} />}
        <Loaded query={filePage.rows} loading={<LoadingRows />}>
          {() =>
            filePage.files.length > 0 ? (
              <FileGrid {...props} />
            ) : (
              <NoFiles {...props} hasFolders={shownFolders.length > 0} />
            )
          }
        </Loaded>
      </>
    );
  }

  return (
    <Stack gap="sm">
      <Group gap="xs">
        <SearchBox
          label={t('Search all files')}
          value={view.q ?? ''}
          onChange={(q) => narrow({ q: q || undefined })}
        />
        {props.withKinds && (
          <Select
            aria-label={t('Kind of file')}
            className={classes.choice}
            data={[{ value: 'all', label: t('All kinds') }, ...kinds.map(({ value, label }) => ({ value, label }))]}
            value={view.kind ?? 'all'}
            allowDeselect={false}
            onChange={(kind) => narrow({ kind: kind && kind !== 'all' ? kind : undefined })}
          />
        )}
        <Select
          aria-label={t('Order of files')}
          className={classes.choice}
          data={orders.map(({ value, label }) => ({ value, label }))}
          value={view.sort ?? 'newest'}
          allowDeselect={false}
          onChange={(sort) => narrow({ sort: sort && sort !== 'newest' ? sort : undefined })}
        />
        {props.tools}
      </Group>
      {props.children}
      <Group justify="space-between" gap="xs" mih={28}>
        {isEverywhere ? (
          <Text size="sm" c="dimmed">
            {t('In every folder')}
          </Text>
        ) : (
          <Breadcrumb {...props} trail={trailTo(folders, view.folder)} />
        )}
        {props.aside}
      </Group>
      {content()}
    </Stack>
  );
}

function Breadcrumb({ view, trail, folderOpener, folderMenu }: FileBrowserProps & { trail: Folder[] }) {
  const current = trail.at(-1);
  return (
    <nav aria-label={t('Folder path')}>
      <ol className={classes.trail}>
        {[undefined, ...trail].map((folder) => {
          const label = folder?.name ?? t('All files');
          return (
            <li key={folder?.id ?? ''}>
              {folder && <IconChevronRight size={14} aria-hidden />}
              {folder?.id === view.folder ? <span aria-current="location">{label}</span> : folderOpener(folder, label)}
              {folder && folder === current && folderMenu?.(folder)}
            </li>
          );
        })}
      </ol>
    </nav>
  );
}

function FolderTiles({ folders, folderOpener, folderMenu }: BrowserParts & { folders: Folder[] }) {
  return (
    <ul aria-label={t('Folders')} className={classes.grid}>
      {folders.map((folder) => (
        <li key={folder.id} className={classes.folder}>
          <IconFolder size={18} aria-hidden />
          <span className={classes.name}>{folderOpener(folder, folder.name)}</span>
          {folderMenu?.(folder)}
        </li>
      ))}
    </ul>
  );
}

function FileGrid({ filePage, fileOpener, fileBox, isSelected, onChange }: FileBrowserProps) {
  const { files, rows, page, size, total } = filePage;
  return (
    <>
      <ul aria-label={t('Files')} aria-busy={rows.isPlaceholderData} className={classes.grid}>
        {files.map((file) => (
          <li key={file.id} className={classes.file} data-selected={isSelected?.(file) || undefined}>
            <FileThumb file={file} />
            <div className={classes.caption}>
              <div className={classes.name}>{fileOpener(file)}</div>
              <div className={classes.facts}>{factsOf(file)}</div>
            </div>
            {fileBox && <div className={classes.box}>{fileBox(file)}</div>}
          </li>
        ))}
      </ul>
      <Paging page={page} size={size} total={total} onChange={(next) => onChange({ page: next })} />
    </>
  );
}

function NoFiles({ view, hasFolders, mayUpload, onChange }: FileBrowserProps & { hasFolders: boolean }) {
  if (view.page || view.kind || isSearching(view)) {
    const wider = view.page ? { page: undefined } : { q: undefined, kind: undefined };
    return (
      <EmptyState
        icon={IconSearchOff}
        title={t('No files found')}
        text={t('Try other words or another kind of file.')}
      >
        <Button variant="default" onClick={() => onChange(wider)}>
          {t('Show all')}
        </Button>
      </EmptyState>
    );
  }
  const text = mayUpload
    ? t('Drop files here, or upload them from your device.')
    : t('Your role cannot upload files.');
  return (
    <EmptyState
      icon={IconPhoto}
      title={hasFolders ? t('No files beside these folders') : t('No files here yet')}
      text={text}
    />
  );
}
