import type { ContentType } from '@platform-cms/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { contentKey } from './entryApi';
import { type Criteria, countEntries, findSlice } from './findEntries';

/** One page of a list. The count is asked for only once the rows are there, so that a large table opens as fast as a small one. */
export function useEntryPage(type: ContentType, criteria: Criteria) {
  const { where, search, layout, locale, skip = 0 } = criteria;
  const rows = useQuery({
    queryKey: [contentKey, 'list', type.name, criteria],
    queryFn: async ({ signal }) => ({ ...(await findSlice(type, criteria, signal)), skip }),
    placeholderData: keepPreviousData,
  });

  const conditions = { where, search, layout, locale };
  const hasMore = rows.data?.pageInfo.hasNextPage;
  const count = useQuery({
    queryKey: [contentKey, 'count', type.name, conditions],
    queryFn: ({ signal }) => countEntries(type, conditions, signal),
    enabled: hasMore === true && !rows.isPlaceholderData,
    staleTime: 5_000,
  });

  // The last page says how many there are.
  const total = rows.data && !hasMore ? rows.data.skip + rows.data.nodes.length : count.data;
  return { rows, total };
}
