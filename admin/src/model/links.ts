import type { ContentType, Entry } from '@platform-cms/core';
import type { ContentSearch } from '../app/contentSearch';

const newSegment = 'new';
const trashSegment = 'trash';
const dashboardSegment = 'dashboard';
const viewSegment = 'view';

const contentLink = (path: string) => ({ to: '/content/$', params: { _splat: path } }) as const;

export const typeLink = (type: ContentType) => contentLink(type.path);
export const trashLink = (type: ContentType) => contentLink(`${type.path}/${trashSegment}`);
export const dashboardLink = (type: ContentType) => contentLink(`${type.path}/${dashboardSegment}`);
export const newEntryLink = (type: ContentType) => contentLink(`${type.path}/${newSegment}`);

/** A new entry whose fields start with these values, such as `?set.parent=7`. */
export function prefilledLink(type: ContentType, values: Record<string, string>) {
  const search: ContentSearch = {};
  for (const [field, value] of Object.entries(values)) search[`set.${field}`] = value;
  return { ...newEntryLink(type), search };
}

/** A new entry that starts as a copy of another. */
export const duplicateLink = (type: ContentType, id: string) => ({ ...newEntryLink(type), search: { from: id } });

/** The entry's editor. */
export const entryLink = (type: ContentType, id: string) =>
  type.singleton ? typeLink(type) : contentLink(`${type.path}/${id}`);

/** The entry's detail page. */
export const viewLink = (type: ContentType, id: string) => contentLink(`${type.path}/${id}/${viewSegment}`);

/** Where a click on an entry leads: its detail page if its `_layouts` name one, or else its editor. */
export const openLink = (type: ContentType, entry: Pick<Entry, 'id' | '_layouts'>) =>
  entry._layouts?.length ? viewLink(type, entry.id) : entryLink(type, entry.id);

export interface ContentPlace {
  type: ContentType;
  view: 'list' | 'dashboard' | 'edit' | 'view' | 'trash';
  /** Absent for a new entry and for a singleton's editor. */
  id?: string;
}

export function resolveContentPath(types: ContentType[], path: string): ContentPlace | undefined {
  const segments = path.split('/').filter(Boolean);
  const typeBefore = (count: number) => {
    const start = segments.slice(0, Math.max(segments.length - count, 0)).join('/');
    return types.find((type) => type.path === start);
  };

  const exact = typeBefore(0);
  if (exact) return { type: exact, view: exact.singleton ? 'edit' : 'list' };

  const last = segments.at(-1);
  const type = typeBefore(1);
  if (type && last === trashSegment) return type.graphql.trash ? { type, view: 'trash' } : undefined;
  if (type && last === dashboardSegment) return { type, view: 'dashboard' };
  if (type) return type.singleton ? undefined : { type, view: 'edit', id: last === newSegment ? undefined : last };

  const viewed = typeBefore(2);
  return viewed && last === viewSegment ? { type: viewed, view: 'view', id: segments.at(-2) } : undefined;
}
