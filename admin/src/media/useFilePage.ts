import type { ContentType } from '@platform-cms/core';
import { useEntryPage } from '../entries/useEntryPage';
import { pageRange } from '../list/Paging';
import { useContentType } from '../model/contentTypes';
import { type FileView, fileQueryOf } from './fileQuery';
import { fileSelection, type MediaFile } from './mediaApi';
import { folderTypeName } from './mediaTypes';

export type FilePage = ReturnType<typeof useFilePage>;

/** The files that a view asks for. */
export function useFilePage(type: ContentType, view: FileView, size: number, accept?: string[]) {
  const hasFolders = useContentType(folderTypeName) !== undefined;
  const page = Number(view.page ?? 1);
  const { rows, total } = useEntryPage(type, {
    ...fileQueryOf(view, { accept, hasFolders }),
    ...pageRange(page, size),
    selection: fileSelection,
  });
  return { rows, total, page, size, files: (rows.data?.nodes ?? []) as MediaFile[] };
}
