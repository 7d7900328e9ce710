import type { ContentType, Form } from '@platform-cms/core';

/** Sorts by the time of the last change. No field's name starts with an underscore. */
export const updatedKey = '_updated';

export interface Sort {
  key: string;
  descending: boolean;
}

export const encodeSort = ({ key, descending }: Sort) => (descending ? `-${key}` : key);

/** The order that the address asks for, or else the type's own. */
export function sortOf(encoded: string | undefined, type: ContentType, form: Form): Sort {
  const key = encoded?.replace(/^-/, '');
  if (key && (key === updatedKey || form.fields.some((field) => field.name === key && field.sortable))) {
    return { key, descending: key !== encoded };
  }
  const { sortField, sortDescending } = type.table;
  return sortField ? { key: sortField, descending: sortDescending } : { key: updatedKey, descending: true };
}

export function toOrderBy({ key, descending }: Sort): object[] {
  const direction = descending ? 'DESC' : 'ASC';
  return [key === updatedKey ? { _meta: { updatedAt: direction } } : { [key]: direction }];
}
