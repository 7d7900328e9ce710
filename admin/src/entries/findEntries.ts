import type { ContentType, Entry } from '@platform-cms/core';
import { graphql } from '../api/graphql';
import { queryClient } from '../api/queryClient';
import { formQuery } from '../model/contentTypes';
import type { ListQuery } from '../model/screens';
import { previewSelection, summarySelection } from './entryApi';
import { type ListArguments, narrowed, parenthesized, spellArguments, stageArgument } from './listArguments';

export interface EntryPage {
  totalCount: number;
  nodes: Entry[];
}

export interface EntrySlice {
  nodes: Entry[];
  pageInfo: { hasNextPage: boolean };
}

export interface Criteria extends ListArguments {
  /** Looks in the trash instead. */
  trashed?: boolean;
  first: number;
  /** GraphQL fields to read besides the preview. */
  selection?: string;
}

async function readList<Page>(
  type: ContentType,
  criteria: Omit<Criteria, 'first'> & ListArguments,
  wanted: string,
  signal?: AbortSignal,
) {
  const { declared, passed, variables } = spellArguments(type, criteria);
  const field = criteria.trashed
    ? `${type.graphql.trash}${parenthesized(passed)}`
    : `${type.graphql.list}${parenthesized([...passed, stageArgument(type)])}`;
  const query = `query Entries${declared} { page: ${field} { ${wanted} } }`;
  return (await graphql<{ page: Page }>(query, variables, signal)).page;
}

function nodesOf(type: ContentType, { trashed, selection = '' }: Criteria) {
  return `nodes { ${trashed ? summarySelection : previewSelection(type)} ${selection} }`;
}

/** Some entries, and how many match in all. */
export async function findEntries(type: ContentType, criteria: Criteria, signal?: AbortSignal): Promise<EntryPage> {
  if (criteria.search && !type.searchable) return findByTitle(type, criteria, criteria.search, signal);
  return readList<EntryPage>(type, criteria, `totalCount ${nodesOf(type, criteria)}`, signal);
}

/** Some entries without their count, which takes longer the more there are. */
export const findSlice = (type: ContentType, criteria: Criteria, signal?: AbortSignal) =>
  readList<EntrySlice>(type, criteria, `pageInfo { hasNextPage } ${nodesOf(type, criteria)}`, signal);

export async function countEntries(type: ContentType, conditions: ListQuery, signal?: AbortSignal) {
  return (await readList<{ totalCount: number }>(type, conditions, 'totalCount', signal)).totalCount;
}

const largestPage = 500;

/** For a store that cannot search. If it cannot filter by the title either, its first entries are looked through here. */
async function findByTitle(type: ContentType, criteria: Criteria, text: string, signal?: AbortSignal) {
  const form = await queryClient.ensureQueryData(formQuery(type, 'INDEX'));
  const title = form.fields.find(({ name }) => name === type.titleField);
  const unsearched = { ...criteria, search: undefined };
  if (title?.filterable && title.scalar === 'String') {
    return findEntries(type, narrowed(unsearched, { [title.name]: { contains: text } }), signal);
  }
  const { nodes } = await findSlice(type, { ...unsearched, first: largestPage }, signal);
  const matches = nodes.filter((entry) => entry._title?.toLocaleLowerCase().includes(text.toLocaleLowerCase()));
  return { totalCount: matches.length, nodes: matches.slice(0, criteria.first) };
}

// Keeps each request well inside the server's limits on the size of a query, however large the model is.
const typesPerRequest = 10;

type TypePage = EntryPage & { type: ContentType };
type AcrossCriteria = { first: number; search?: string };

/**
 * The most recently changed entries of each type, or those that match `search` best. An external type has its
 * store's own order, and is left out if that store fails.
 */
export async function findAcrossTypes(
  types: ContentType[],
  criteria: AcrossCriteria,
  signal?: AbortSignal,
): Promise<TypePage[]> {
  const builtIn = types.filter((type) => !type.external);
  const requests: Promise<TypePage[]>[] = [];
  for (let start = 0; start < builtIn.length; start += typesPerRequest) {
    requests.push(findInBatch(builtIn.slice(start, start + typesPerRequest), criteria, signal));
  }
  for (const type of types.filter(({ external }) => external)) {
    const found = findEntries(type, criteria, signal).then((page) => [{ ...page, type }]);
    requests.push(found.catch(() => []));
  }
  const pages = (await Promise.all(requests)).flat();
  return types.flatMap((type) => pages.filter((page) => page.type === type));
}

async function findInBatch(batch: ContentType[], criteria: AcrossCriteria, signal?: AbortSignal) {
  const order = criteria.search ? '' : 'orderBy: [{ _meta: { updatedAt: DESC } }]';
  const lists = batch.map(
    (type, index) => `page${index}: ${type.graphql.list}(
      search: $search, first: $first, ${stageArgument(type)} ${order}
    ) { totalCount nodes { ${previewSelection(type)} } }`,
  );
  const query = `query AcrossTypes($search: String, $first: Int!) { ${lists.join('\n')} }`;
  const data = await graphql<Record<string, EntryPage>>(query, criteria, signal);
  return batch.map((type, index): TypePage => ({ type, totalCount: 0, nodes: [], ...data[`page${index}`] }));
}
