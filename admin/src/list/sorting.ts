import type { ContentType } from '@platform-cms/core';
import type { ListLayout } from '../model/screens';
import { fieldNamed, type TypeModel } from '../model/typeModel';

/** Sorts by the time of the last change. No field's name starts with an underscore. */
export const updatedKey = '_updated';

export interface Sort {
  key: string;
  descending: boolean;
}

/** What a list can be sorted by, each with the field names that lead to the compared value. */
export type SortPaths = ReadonlyMap<string, string[]>;

export interface Sorting {
  /** Absent while a search puts its best match first, or the store keeps its own order. */
  sort: Sort | undefined;
  paths: SortPaths;
  onSort: (sort: Sort) => void;
}

export const encodeSort = ({ key, descending }: Sort) => (descending ? `-${key}` : key);

export function columnsOf(layout: ListLayout) {
  if (layout.kind === 'custom') return [];
  return layout.kind === 'table' ? layout.columns : layout.fields;
}

/** A reference sorts by its target's title, where the layout says that it can. */
export function sortPathsOf(
  model: Pick<TypeModel, 'type' | 'form'>,
  layout: ListLayout,
  types: ContentType[],
): SortPaths {
  const paths = new Map<string, string[]>();
  if (!model.type.graphql.order) return paths;

  for (const { name, sortable, target } of model.form.fields) if (sortable && !target) paths.set(name, [name]);
  for (const column of columnsOf(layout)) {
    const title = types.find(({ name }) => name === fieldNamed(model, column.field)?.target)?.titleField;
    if (!column.sortable) paths.delete(column.field);
    else if (title) paths.set(column.field, [column.field, title]);
  }
  if (!model.type.external) paths.set(updatedKey, ['_meta', 'updatedAt']);
  return paths;
}

/** The order that the address asks for. Failing that, none for a search, whose best match is first, or the layout's. */
export function sortOf(
  search: { sort?: string; q?: string },
  type: ContentType,
  layout: ListLayout,
  paths: SortPaths,
): Sort | undefined {
  const key = search.sort?.replace(/^-/, '');
  if (key && paths.has(key)) return { key, descending: key !== search.sort };
  if (search.q?.trim()) return undefined;

  const own = layout.sort && { key: layout.sort.field, descending: layout.sort.descending };
  const byTitle = { key: type.titleField ?? '', descending: false };
  // With no order the newest entry is first, which every store can do quickly. A tree is easier to scan by title.
  const preferred = layout.kind === 'tree' ? [own, byTitle] : [own];
  return preferred.find((sort) => sort && paths.has(sort.key));
}

export function toOrderBy({ sort, paths }: Pick<Sorting, 'sort' | 'paths'>): unknown[] | undefined {
  if (!sort) return undefined;
  const direction: unknown = sort.descending ? 'DESC' : 'ASC';
  return [(paths.get(sort.key) ?? [sort.key]).reduceRight((inner, name) => ({ [name]: inner }), direction)];
}

/** What choosing a key does: it turns the current order round, or starts a new one. */
export const nextSort = (current: Sort | undefined, key: string): Sort => ({
  key,
  descending: current?.key === key ? !current.descending : key === updatedKey,
});
