import type { ContentType, Entry, EntryMeta, Schedule, Translation } from '@platform-cms/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { graphql } from '../api/graphql';
import { contentKey, summarySelection } from '../entries/entryApi';
import { can } from '../model/contentTypes';
import { useLiveChanges } from './useLiveChanges';

/** Where an entry stands on the server now. Other people and the clock change it while the form is open. */
export interface Standing {
  _meta: EntryMeta;
  _translations: Omit<Translation, 'missing'>[];
  _schedule?: Schedule[];
}

/** Null once the entry is in the trash, or hidden from the user. */
export async function loadStanding(type: ContentType, id: string): Promise<Standing | null> {
  const { page } = await graphql<{ page: { nodes: Standing[] } }>(
    `query Standing($id: ID!) {
      page: ${type.graphql.list}(where: { id: { eq: $id } }, stage: DRAFT, first: 1) {
        nodes {
          ${summarySelection} _translations { locale changed } ${type.drafts ? '_schedule { action at error }' : ''}
        }
      }
    }`,
    { id },
  );
  return page.nodes[0] ?? null;
}

const shortestWait = 1500;
const longestWait = 60_000;

/** The server announces neither a plan that failed nor one that someone cancelled, so pending plans are polled. */
function waitForPlans(standing: Standing | null | undefined) {
  const waits = (standing?._schedule ?? []).filter((plan) => !plan.error).map(({ at }) => Date.parse(at) - Date.now());
  return waits.length > 0 && Math.max(shortestWait, Math.min(...waits, longestWait));
}

export function useStanding(type: ContentType, entry: Entry | null) {
  const id = can(type, 'PREVIEW') ? entry?.id : undefined;
  useLiveChanges(type, id);
  const { data, isPlaceholderData } = useQuery({
    // With the metadata in the key, an answer from before the editor's own write is never taken for news.
    queryKey: [contentKey, 'standing', type.name, id, entry?._meta],
    queryFn: () => loadStanding(type, id ?? ''),
    enabled: id !== undefined,
    gcTime: 0,
    placeholderData: keepPreviousData,
    refetchInterval: (query) => waitForPlans(query.state.data),
  });
  return { standing: data, isCurrent: data !== undefined && !isPlaceholderData };
}
