import type { ContentType, FieldDefinition, FormDefinition } from '@platform-cms/core';
import { useQueries } from '@tanstack/react-query';
import { formQuery, useContentTypes } from '../model/contentTypes';

/** Sorts by the time of the last change. No field's name starts with an underscore. */
export const updatedKey = '_updated';

export interface Sort {
  key: string;
  descending: boolean;
}

/** What a list can be sorted by, each with the field names that lead to the compared value. */
export type SortPaths = ReadonlyMap<string, string[]>;

export const encodeSort = ({ key, descending }: Sort) => (descending ? `-${key}` : key);

/** A reference sorts by its target's title, if the target's form says that the user can sort by that. */
export function useSortPaths(
  form: FormDefinition,
  columns: FieldDefinition[],
): { paths: SortPaths; isComplete: boolean } {
  const types = useContentTypes();
  const references = columns.flatMap((field) => {
    const target = types.find(({ name }) => name === field.target);
    return target?.titleField && !field.list ? [{ field, target, title: target.titleField }] : [];
  });
  const targetForms = useQueries({ queries: references.map(({ target }) => formQuery(target, 'INDEX')) });

  const paths = new Map([[updatedKey, ['_meta', 'updatedAt']]]);
  for (const { name, sortable } of form.fields) if (sortable) paths.set(name, [name]);
  for (const [index, { field, title }] of references.entries()) {
    const sortable = targetForms[index]?.data?.fields.find(({ name }) => name === title)?.sortable;
    if (sortable) paths.set(field.name, [field.name, title]);
  }
  return { paths, isComplete: targetForms.every((query) => !query.isPending) };
}

/** The order that the address asks for. Failing that, none for a search, whose best match is first, or the type's own. */
export function sortOf(search: { sort?: string; q?: string }, type: ContentType, paths: SortPaths): Sort | undefined {
  const key = search.sort?.replace(/^-/, '');
  if (key && paths.has(key)) return { key, descending: key !== search.sort };
  if (search.q?.trim()) return undefined;
  const { sortField, sortDescending } = type.table;
  return sortField && paths.has(sortField)
    ? { key: sortField, descending: sortDescending }
    : { key: updatedKey, descending: true };
}

export function toOrderBy({ key, descending }: Sort, paths: SortPaths): unknown[] {
  const direction: unknown = descending ? 'DESC' : 'ASC';
  return [(paths.get(key) ?? [key]).reduceRight((inner, name) => ({ [name]: inner }), direction)];
}
