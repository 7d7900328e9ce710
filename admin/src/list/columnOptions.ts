import type { Column, ListLayout } from '../model/screens';
import { fieldNamed, type TypeModel } from '../model/typeModel';
import type { ColumnChoice } from './listPreferences';
import { columnsOf } from './sorting';

export interface ColumnOption extends Column {
  shown: boolean;
}

export const hasColumns = (layout: ListLayout) => layout.kind === 'table' || layout.kind === 'tree';

/** The layout's own columns, and then every other field that a list may show. The title is always there, so it is not among them. */
export function columnOptions(model: TypeModel, layout: ListLayout, choice: ColumnChoice): ColumnOption[] {
  const own = columnsOf(layout);
  const others = model.screens.indexFields.flatMap((name): Column[] => {
    const field = fieldNamed(model, name);
    if (!field || field.type === 'password' || own.some((column) => column.field === name)) return [];
    // A field keeps the badges and the cell that another layout gives it.
    const elsewhere = model.screens.lists.flatMap(columnsOf).find((column) => column.field === name);
    return [elsewhere ?? { field: name, label: field.label, sortable: field.sortable }];
  });
  return [...own, ...(hasColumns(layout) ? others : [])]
    .filter(({ field }) => field !== model.type.titleField)
    .map((column) => {
      const chosen = choice[column.field];
      return { ...column, shown: typeof chosen === 'boolean' ? chosen : own.includes(column) };
    });
}
