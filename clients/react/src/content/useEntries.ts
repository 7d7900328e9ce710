import { fillQuery, type QueryAnswer, queryKey, type SavedQuery } from '@platform-cms/core/content';
import { use, useMemo } from 'react';
import { PageContext, useRuntime } from './runtime';
import { useLoad } from './useLoad';

/** What a saved query finds. It came with the page if its type declares `query`, and is otherwise fetched now. */
export function useEntries(query: SavedQuery | null | undefined): QueryAnswer & { loading: boolean } {
  const { content } = useRuntime();
  const page = use(PageContext);
  const prefetched = query?.type ? page?.answers[queryKey(query)] : undefined;
  // As text, so that an equal query in a new object is not fetched again.
  const wanted = query?.type && !prefetched ? JSON.stringify(fillQuery(query, page?.parameters ?? {})) : undefined;
  const load = useMemo(
    () => (wanted ? () => content.findEntries([JSON.parse(wanted)]) : undefined),
    [content, wanted],
  );
  const { value, error, loading } = useLoad(load);
  return { entries: [], error, ...(prefetched ?? value?.[0]), loading };
}
