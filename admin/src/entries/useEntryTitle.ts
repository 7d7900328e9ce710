import type { ContentType, Entry } from '@platform-cms/core';
import { skipToken, useQuery } from '@tanstack/react-query';
import { queryClient } from '../api/queryClient';
import { inSentence } from '../text/words';
import { contentKey, titleOf } from './entryApi';
import { type EntryPage, findEntries } from './findEntries';

const largestPage = 500;
const openBatches = new Map<string, { ids: string[]; page: Promise<EntryPage> }>();

/** Titles that are asked for in the same turn share one request. */
async function loadTitle(type: ContentType, id: string): Promise<string | null> {
  let batch = openBatches.get(type.name);
  if (!batch || batch.ids.length === largestPage) {
    const ids: string[] = [];
    const page = new Promise((resolve) => setTimeout(resolve)).then(() => {
      openBatches.delete(type.name);
      return findEntries(type, { where: { id: { in: ids } }, first: ids.length });
    });
    batch = { ids, page };
    openBatches.set(type.name, batch);
  }
  batch.ids.push(id);
  const entry = (await batch.page).nodes.find((node) => node.id === id);
  return entry ? titleOf(type, entry) : null;
}

const titleKey = (type: ContentType | undefined, id: string | null) => [contentKey, 'title', type?.name, id];

export function rememberTitle(type: ContentType, entry: Entry) {
  queryClient.setQueryData(titleKey(type, entry.id), titleOf(type, entry));
}

/** Words for a referenced entry, whatever became of it. `type` is undefined when the user may not read it. */
export function useEntryTitle(type: ContentType | undefined, id: string | null): { title: string; found: boolean } {
  const { data, isError } = useQuery({
    queryKey: titleKey(type, id),
    queryFn: type && id ? () => loadTitle(type, id) : skipToken,
    staleTime: 10_000,
  });

  if (data) return { title: data, found: true };
  if (!id) return { title: '', found: false };
  if (!type) return { title: 'An entry you cannot see', found: false };
  if (data === null) return { title: `Deleted or hidden ${inSentence(type.label)}`, found: false };
  return { title: isError ? 'Title unavailable' : 'Loading…', found: false };
}
