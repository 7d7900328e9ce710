import type { ContentType, Entry } from '@platform-cms/core';
import { graphql } from '../api/graphql';
import { queryClient } from '../api/queryClient';
import { t } from '../i18n/t';

/** Starts the key of every query that a write can make stale. */
export const contentKey = 'content';

export const summarySelection = 'id _title _meta { version status createdAt updatedAt publishedAt }';

/** What every entry on show is read with. An external type's `_meta` has only a version. */
export function previewSelection(type: ContentType) {
  const summary = type.external ? 'id _title _meta { version }' : summarySelection;
  return `${summary} _subtitle _image _layouts`;
}

export const titleOf = (type: ContentType, entry: Pick<Entry, '_title'>) =>
  entry._title || (type.singleton ? type.label : t('Untitled'));

/** For an entry that is listed under another, whose title its subtitle might only repeat. */
export const listedUnder = (title: string | undefined, entry: Entry): Entry =>
  entry._subtitle === title ? { ...entry, _subtitle: null } : entry;

/** Reads again whatever content is on screen. Any list may show a changed entry through a reference. */
export const refreshContent = () => queryClient.invalidateQueries({ queryKey: [contentKey] });

/** Runs a mutation of content. */
export async function changeContent<Data>(mutation: string, variables: Record<string, unknown> = {}): Promise<Data> {
  const data = await graphql<Data>(mutation, variables);
  void refreshContent();
  return data;
}
