import type { ContentType, Entry } from '@platform-cms/core';
import { graphql } from '../api/graphql';
import { stageOf } from '../model/contentTypes';
import { summarySelection } from './entryApi';

export interface EntryPage {
  totalCount: number;
  nodes: Entry[];
}

interface Criteria {
  where?: object;
  orderBy?: unknown[];
  search?: string;
  locale?: string;
  /** Looks in the trash instead. */
  trashed?: boolean;
  first: number;
  skip?: number;
  /** GraphQL fields to read besides the id, title and metadata. */
  selection?: string;
}

export async function findEntries(type: ContentType, criteria: Criteria, signal?: AbortSignal): Promise<EntryPage> {
  const { selection = '', trashed, ...variables } = criteria;
  const { list, trash, filter, order } = type.graphql;
  const query = `query Entries(
    $where: ${filter}, $orderBy: [${order}!], $search: String, $locale: String, $first: Int!, $skip: Int
  ) {
    page: ${trashed ? trash : list}(
      where: $where, orderBy: $orderBy, search: $search, locale: $locale, first: $first, skip: $skip
      ${trashed ? '' : `stage: ${stageOf(type)}`}
    ) { totalCount nodes { ${summarySelection} ${selection} } }
  }`;
  return (await graphql<{ page: EntryPage }>(query, variables, signal)).page;
}

// Keeps each request well inside the server's limits on the size of a query, however large the model is.
const typesPerRequest = 10;

/** The most recently changed entries of each type, or those that match `search` best. */
export async function findAcrossTypes(
  types: ContentType[],
  criteria: { first: number; search?: string },
  signal?: AbortSignal,
): Promise<(EntryPage & { type: ContentType })[]> {
  if (types.length === 0) return [];
  const batch = types.slice(0, typesPerRequest);
  const order = criteria.search ? '' : 'orderBy: [{ _meta: { updatedAt: DESC } }]';
  const lists = batch.map(
    (type, index) => `page${index}: ${type.graphql.list}(
      search: $search, first: $first, stage: ${stageOf(type)} ${order}
    ) { totalCount nodes { ${summarySelection} } }`,
  );
  const query = `query AcrossTypes($search: String, $first: Int!) { ${lists.join('\n')} }`;
  const [data, rest] = await Promise.all([
    graphql<Record<string, EntryPage>>(query, criteria, signal),
    findAcrossTypes(types.slice(typesPerRequest), criteria, signal),
  ]);
  return [...batch.map((type, index) => ({ type, totalCount: 0, nodes: [], ...data[`page${index}`] })), ...rest];
}
