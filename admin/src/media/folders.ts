import type { ContentType } from '@platform-cms/core';
import { skipToken, useQuery } from '@tanstack/react-query';
import { contentKey, titleOf } from '../entries/entryApi';
import { findSlice } from '../entries/findEntries';
import { isRecord } from '../fields/values';
import { useContentType } from '../model/contentTypes';
import { folderTypeName } from './mediaTypes';

export interface Folder {
  id: string;
  name: string;
  /** Absent at the top. */
  parent?: string;
}

const largestPage = 500;

async function loadFolders(type: ContentType, signal: AbortSignal) {
  const folders: Folder[] = [];
  for (let hasMore = true; hasMore; ) {
    const criteria = { first: largestPage, skip: folders.length, selection: 'parent { id }' };
    const { nodes, pageInfo } = await findSlice(type, criteria, signal);
    for (const node of nodes) {
      const parent = isRecord(node.parent) ? String(node.parent.id) : undefined;
      folders.push({ id: node.id, name: titleOf(type, node), parent });
    }
    hasMore = pageInfo.hasNextPage;
  }
  return folders.sort((one, other) => one.name.localeCompare(other.name, undefined, { numeric: true }));
}

/** Every folder, by name. `type` is absent for someone who may not read them. */
export function useFolders() {
  const type = useContentType(folderTypeName);
  const query = useQuery({
    queryKey: [contentKey, 'folders'],
    queryFn: type ? ({ signal }) => loadFolders(type, signal) : skipToken,
  });
  return { type, query, folders: query.data ?? [] };
}

/** The folders from the top down to this one. */
export function trailTo(folders: Folder[], id: string | undefined): Folder[] {
  const trail: Folder[] = [];
  const named = (wanted: string | undefined) => folders.find((folder) => folder.id === wanted);
  for (let folder = named(id); folder && !trail.includes(folder); folder = named(folder.parent)) trail.unshift(folder);
  return trail;
}

/** One whose parent is gone or hidden counts as being at the top, where it can still be reached. */
export function foldersIn(folders: Folder[], id: string | undefined) {
  const ids = new Set(folders.map((folder) => folder.id));
  return folders.filter(({ parent }) => (parent && ids.has(parent) ? parent : undefined) === id);
}

/** Where something can be moved to, each with its whole path. A folder cannot go into itself. */
export function destinationsFor(folders: Folder[], moved?: string, within?: Folder, path = ''): [Folder, string][] {
  return foldersIn(folders, within?.id)
    .filter(({ id }) => id !== moved)
    .flatMap((folder): [Folder, string][] => [
      [folder, path + folder.name],
      ...destinationsFor(folders, moved, folder, `${path}${folder.name} / `),
    ]);
}
