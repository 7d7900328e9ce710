import type { ContentSource, Item, PageData, RouteMatch, SavedQuery } from '@platform-cms/core/content';
import { vi } from 'vitest';

/** An item of the System feature, by its name without the prefix. */
export const system = <Fields extends object>(type: string, fields?: Fields) =>
  ({ _type: `system.${type}`, ...fields }) as Item & Fields;

export const always = system('condition.constant', { holds: true });
export const never = system('condition.constant', { holds: false });

export const card = (title: string, fields: object = {}) => system('card', { title, ...fields });

export const route = (path: string, items: Item[], fields: object = {}) =>
  system('route', {
    id: path,
    _path: path,
    _meta: {},
    title: path,
    regions: [system('region', { items })],
    ...fields,
  });

export const pageOf = (item: Item, answers: PageData['answers'] = {}): PageData => ({
  item,
  answers,
  parameters: {},
  redirectTo: null,
});

/** Content from memory, which records what it is asked. */
export function sourceOf(
  routes: Record<string, Partial<RouteMatch> & { route: Item }>,
  find = (_: SavedQuery): Item[] => [],
) {
  return {
    findRoute: vi.fn(async (path: string) =>
      routes[path] ? { parameters: {}, redirectTo: null, ...routes[path] } : null,
    ),
    findEntries: vi.fn(async (queries: readonly SavedQuery[]) => queries.map((query) => ({ entries: find(query) }))),
  } satisfies ContentSource;
}
