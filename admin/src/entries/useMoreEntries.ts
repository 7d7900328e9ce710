import type { ContentType } from '@platform-cms/core';
import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { contentKey } from './entryApi';
import { type Criteria, findSlice } from './findEntries';

/** A list that grows by `criteria.first` entries whenever its next page is fetched. */
export function useMoreEntries(type: ContentType, criteria: Criteria) {
  return useInfiniteQuery({
    queryKey: [contentKey, 'more', type.name, criteria],
    queryFn: ({ pageParam, signal }) => findSlice(type, { ...criteria, skip: pageParam }, signal),
    initialPageParam: 0,
    getNextPageParam: (last, pages) => (last.pageInfo.hasNextPage ? pages.length * criteria.first : undefined),
    // An entry that someone adds meanwhile pushes another onto the next page, where it would be a second time.
    select: ({ pages }) => [...new Map(pages.flatMap(({ nodes }) => nodes).map((node) => [node.id, node])).values()],
    placeholderData: keepPreviousData,
  });
}
