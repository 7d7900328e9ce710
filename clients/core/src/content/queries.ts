import type { Item, SavedQuery } from './items';

export type PathParameters = Readonly<Record<string, string>>;

/** What a saved query found, or why it could not be answered. */
export interface QueryAnswer {
  entries: Item[];
  error?: string;
}

const parameter = /^\{([A-Za-z0-9]+)\}$/;

/** The same for queries that ask the same. */
export const queryKey = ({ type, where, orderBy, first }: SavedQuery) => JSON.stringify([type, where, orderBy, first]);

function fill(value: unknown, parameters: PathParameters): unknown {
  if (typeof value === 'string') {
    const name = parameter.exec(value)?.[1];
    return name && Object.hasOwn(parameters, name) ? parameters[name] : value;
  }
  if (Array.isArray(value)) return value.map((member) => fill(member, parameters));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, fill(member, parameters)]));
}

/** The query with a page's parameters in place of texts such as `"{slug}"`. */
export const fillQuery = (query: SavedQuery, parameters: PathParameters): SavedQuery => ({
  ...query,
  where: fill(query.where, parameters),
});

function hasParameter(value: unknown): boolean {
  if (typeof value === 'string') return parameter.test(value);
  return typeof value === 'object' && value !== null && Object.values(value).some(hasParameter);
}

export const usesParameters = (query: SavedQuery) => hasParameter(query.where);

/** True for a query that finds the one entry which a page's path names. */
export const findsSubject = (query: SavedQuery) => query.first === 1 && usesParameters(query);
