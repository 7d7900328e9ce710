import type { ContentType } from '@platform-cms/core';

const newSegment = 'new';
const trashSegment = 'trash';

const contentLink = (path: string) => ({ to: '/content/$', params: { _splat: path } }) as const;

export const typeLink = (type: ContentType) => contentLink(type.path);
export const newEntryLink = (type: ContentType) => contentLink(`${type.path}/${newSegment}`);
export const trashLink = (type: ContentType) => contentLink(`${type.path}/${trashSegment}`);
export const entryLink = (type: ContentType, id: string) =>
  type.singleton ? typeLink(type) : contentLink(`${type.path}/${id}`);

interface ContentPlace {
  type: ContentType;
  view: 'list' | 'edit' | 'trash';
  /** Absent for a new entry and for a singleton. */
  id?: string;
}

export function resolveContentPath(types: ContentType[], path: string): ContentPlace | undefined {
  const segments = path.split('/').filter(Boolean);
  const exact = types.find((type) => type.path === segments.join('/'));
  if (exact) return { type: exact, view: exact.singleton ? 'edit' : 'list' };

  const last = segments.pop();
  const type = types.find((candidate) => candidate.path === segments.join('/'));
  if (type && last === trashSegment) return { type, view: 'trash' };
  if (!type || type.singleton) return undefined;
  return { type, view: 'edit', id: last === newSegment ? undefined : last };
}
