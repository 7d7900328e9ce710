import type { ContentType, Entry, Schedule, Translation } from '@platform-cms/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { graphql } from '../api/graphql';
import { contentKey, summarySelection } from '../entries/entryApi';
import { can, stageOf } from '../model/contentTypes';
import { useLiveChanges } from './useLiveChanges';

/** Where an entry stands on the server now. Other people and the clock change it while the form is open. */
export interface Standing extends Pick<Entry, '_meta' | '_actions' | '_layouts'> {
  _translations?: Omit<Translation, 'missing'>[];
  _schedule?: Schedule[];
}

/** Null once the entry is deleted, or hidden from the user. */
export async function loadStanding(type: ContentType, id: string): Promise<Standing | null> {
  if (type.external) {
    const query = `query Standing($id: ID!) { entry: ${type.graphql.single}(id: $id) { _meta { version } _actions _layouts } }`;
    return (await graphql<{ entry: Standing | null }>(query, { id })).entry;
  }
  const plans = type.drafts ? '_schedule { action at error }' : '';
  const ofDraft = can(type, 'PREVIEW') ? `_translations { locale changed } ${plans}` : '';
  const { page } = await graphql<{ page: { nodes: Standing[] } }>(
    `query Standing($id: ID!) {
      page: ${type.graphql.list}(where: { id: { eq: $id } }, stage: ${stageOf(type)}, first: 1) {
        nodes { ${summarySelection} _actions _layouts ${ofDraft} }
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
  const id = entry?.id;
  useLiveChanges(type, can(type, 'PREVIEW') ? id : undefined);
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
