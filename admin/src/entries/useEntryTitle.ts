import type { ContentType, Entry } from '@platform-cms/core';
import { skipToken, useQuery } from '@tanstack/react-query';
import { queryClient } from '../api/queryClient';
import { t } from '../i18n/t';
import { contentKey, titleOf } from './entryApi';
import { readInBatch } from './readInBatch';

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
    queryFn: type && id ? () => readInBatch(type, id) : skipToken,
    staleTime: 10_000,
  });

  if (type && data) return { title: titleOf(type, data), found: true, entry: data };
  if (!id) return { title: '', found: false };
  if (!type) return { title: t('An entry you cannot see'), found: false };
  if (data === null) return { title: t('Deleted or hidden entry'), found: false };
  return { title: isError ? t('Title unavailable') : t('Loading…'), found: false };
}
