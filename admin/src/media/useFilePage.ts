import type { ContentType } from '@platform-cms/core';
import { useEntryPage } from '../entries/useEntryPage';
import { pageRange } from '../list/Paging';
import { type FileView, fileQueryOf } from './fileQuery';
import { fileSelection, type MediaFile } from './mediaApi';

export type FilePage = ReturnType<typeof useFilePage>;

/** The files that a view asks for. */
export function useFilePage(type: ContentType, view: FileView, size: number, accept?: string[]) {
  const page = Number(view.page ?? 1);
  const { rows, total } = useEntryPage(type, {
    ...fileQueryOf(view, accept),
    ...pageRange(page, size),
    selection: fileSelection,
  });
  return { rows, total, page, size, files: (rows.data?.nodes ?? []) as MediaFile[] };
}
