import type { ContentType, Entry } from '@platform-cms/core';
import { graphql } from '../api/graphql';
import { queryClient } from '../api/queryClient';
import { inSentence } from '../text/words';

/** Starts the key of every query that a write can make stale. */
export const contentKey = 'content';

export const summarySelection = 'id _title _meta { version status createdAt updatedAt publishedAt }';

export const titleOf = (type: ContentType, entry: Pick<Entry, '_title'>) =>
  entry._title || (type.singleton ? type.label : `Untitled ${inSentence(type.label)}`);

/** Runs a mutation of content. */
export async function changeContent<Data>(mutation: string, variables: Record<string, unknown> = {}): Promise<Data> {
  const data = await graphql<Data>(mutation, variables);
  // Any list may show this entry through a reference.
  void queryClient.invalidateQueries({ queryKey: [contentKey] });
  return data;
}
