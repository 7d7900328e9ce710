import type { ContentType, Entry } from '@platform-cms/core';
import { skipToken, useQuery } from '@tanstack/react-query';
import { queryClient } from '../api/queryClient';
import { t } from '../i18n/t';
import { contentKey, titleOf } from './entryApi';
import { type EntrySlice, findSlice } from './findEntries';

const largestPage = 500;
const openBatches = new Map<string, { ids: string[]; page: Promise<EntrySlice> }>();

/** Titles that are asked for in the same turn share one request. */
async function loadPreview(type: ContentType, id: string): Promise<Entry | null> {
  let batch = openBatches.get(type.name);
  if (!batch || batch.ids.length === largestPage) {
    const ids: string[] = [];
    const page = new Promise((resolve) => setTimeout(resolve)).then(() => {
      openBatches.delete(type.name);
      return findSlice(type, { where: { id: { in: ids } }, first: ids.length });
    });
    batch = { ids, page };
    openBatches.set(type.name, batch);
  }
  batch.ids.push(id);
  return (await batch.page).nodes.find((node) => node.id === id) ?? null;
}

const titleKey = (type: ContentType | undefined, id: string | null) => [contentKey, 'title', type?.name, id];

export function rememberTitle(type: ContentType, entry: Entry) {
  queryClient.setQueryData(titleKey(type, entry.id), entry);
}

interface EntryTitle {
  title: string;
  found: boolean;
  /** Its preview, once it is found. */
  entry?: Entry;
}

/** Words for a referenced entry, whatever became of it. `type` is undefined when the user may not read it. */
export function useEntryTitle(type: ContentType | undefined, id: string | null): EntryTitle {
  const { data, isError } = useQuery({
    queryKey: titleKey(type, id),
    queryFn: type && id ? () => loadPreview(type, id) : skipToken,
    staleTime: 10_000,
  });

  if (type && data) return { title: titleOf(type, data), found: true, entry: data };
  if (!id) return { title: '', found: false };
  if (!type) return { title: t('An entry you cannot see'), found: false };
  if (data === null) return { title: t('Deleted or hidden entry'), found: false };
  return { title: isError ? t('Title unavailable') : t('Loading…'), found: false };
}
