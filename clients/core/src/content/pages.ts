import type { Registry } from './features';
import { type Item, itemsIn, type SavedQuery } from './items';
import { limits } from './limits';
import { fillQuery, findsSubject, type PathParameters, type QueryAnswer, queryKey, usesParameters } from './queries';
import type { ContentSource } from './source';
import { isRoute } from './system/routes';

/** All that is needed to draw a page. It is plain JSON, so a server can send it along for hydration. */
export interface PageData {
  /** The route or, in a preview, whatever is shown alone. */
  item: Item;
  parameters: PathParameters;
  /** The path to show in the address bar, when the page has moved. */
  redirectTo: string | null;
  /** What its saved queries found, by `queryKey`. */
  answers: Record<string, QueryAnswer>;
}

function queriesIn(registry: Registry, value: unknown) {
  const queries = new Map<string, SavedQuery>();
  for (const item of itemsIn(value)) {
    const query = registry.types.get(item._type)?.query?.(item as never);
    if (query?.type) queries.set(queryKey(query), query);
  }
  return queries;
}

/** Asks for all of an item's queries at once, and then for those in what they found. */
async function answerQueries(
  source: ContentSource,
  registry: Registry,
  item: Item,
  prepare: (query: SavedQuery) => SavedQuery,
  known: PageData['answers'] = {},
) {
  const answers = { ...known };
  for (let round = 0; round < limits.queries; round++) {
    const open = [...queriesIn(registry, [item, answers])].filter(([key]) => !answers[key]);
    if (open.length === 0) break;
    const found = await source.findEntries(open.map(([, query]) => prepare(query)));
    for (const [index, [key]] of open.entries()) answers[key] = found[index] ?? { entries: [] };
  }
  return answers;
}

const subjectQueries = (registry: Registry, route: Item) =>
  [...queriesIn(registry, route).values()].filter(findsSubject);

/** The page at a path, with its queries answered. Null when there is none, or when its parameters name no entry. */
export async function loadPage(source: ContentSource, registry: Registry, path: string): Promise<PageData | null> {
  const match = await source.findRoute(path);
  if (!match) return null;

  const { route, parameters, redirectTo } = match;
  const answers = await answerQueries(source, registry, route, (query) => fillQuery(query, parameters));
  const page = { item: route, parameters, redirectTo, answers };
  const subjects = subjectQueries(registry, route).map((query) => answers[queryKey(query)]);
  const namesNothing = subjects.length > 0 && subjects.every((answer) => !answer?.error && !answer?.entries.length);
  return namesNothing && Object.keys(parameters).length > 0 ? null : page;
}

/** The entry that a page's path names, such as the post at `/news/:slug`. */
export const subjectOf = (registry: Registry, page: PageData): Item | undefined =>
  subjectQueries(registry, page.item).flatMap((query) => page.answers[queryKey(query)]?.entries ?? [])[0];

/**
 * The page that shows a draft. An entry stands in for what the page at its `_path` would find. Anything else is shown
 * alone, and since it then has no parameters, a query that needs one finds any entry.
 */
export async function loadPreview(source: ContentSource, registry: Registry, draft: Item): Promise<PageData> {
  const match = draft._path && !isRoute(draft) ? await source.findRoute(draft._path) : null;
  const replaced = match ? subjectQueries(registry, match.route).filter(({ type }) => type === draft._type) : [];

  if (match && replaced.length > 0) {
    const { route, parameters } = match;
    const known = Object.fromEntries(replaced.map((query) => [queryKey(query), { entries: [draft] }]));
    const answers = await answerQueries(source, registry, route, (query) => fillQuery(query, parameters), known);
    return { item: route, parameters, redirectTo: null, answers };
  }

  const widen = (query: SavedQuery) => (usesParameters(query) ? { ...query, where: undefined } : query);
  return {
    item: draft,
    parameters: {},
    redirectTo: null,
    answers: await answerQueries(source, registry, draft, widen),
  };
}
