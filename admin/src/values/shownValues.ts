import type { ContentType, FieldDefinition, FormDefinition } from '@platform-cms/core';
import { cellSelection } from '../fields/cells';
import { useContentTypes } from '../model/contentTypes';
import type { Column } from '../model/screens';
import { fieldNamed, type TypeModel } from '../model/typeModel';

/** A column, with the field that it shows and what to ask GraphQL for. */
export interface ShownValue {
  column: Column;
  field: FieldDefinition;
  objects: FormDefinition['objects'];
  selection: string;
}

/** The plain fields of an object, which are what is shown of it. */
export function partsOf({ field, objects }: Pick<ShownValue, 'field' | 'objects'>) {
  return (
    objects[field.object ?? '']?.fields.filter((part) => part.scalar && !part.target && part.type !== 'password') ?? []
  );
}

function selectionFor(field: FieldDefinition, objects: FormDefinition['objects']) {
  if (field.target && !field.via) return `${field.name} { id _title _layouts }`;
  if (!field.object) return cellSelection({ field, objects });
  const parts = partsOf({ field, objects }).map((part) => cellSelection({ field: part, objects }));
  return `${field.name} { __typename ${parts.join(' ')} }`;
}

/** Leaves out what cannot be drawn, and references to types that the user may not read. */
export function shownValues(model: Pick<TypeModel, 'form'>, columns: Column[], readable: ContentType[]): ShownValue[] {
  const { objects } = model.form;
  return columns.flatMap((column) => {
    const field = fieldNamed(model, column.field);
    if (!field || (field.target && !readable.some(({ name }) => name === field.target))) return [];
    const selection = selectionFor(field, objects);
    return selection ? [{ column, field, objects, selection }] : [];
  });
}

export const useShownValues = (model: TypeModel, columns: Column[]) => shownValues(model, columns, useContentTypes());

export const selectionOf = (values: ShownValue[]) => [...new Set(values.map(({ selection }) => selection))].join(' ');

/** For a detail page, which draws rich text and not only its words. */
export const wholeSelectionOf = (values: ShownValue[]) =>
  selectionOf(
    values.map((shown) =>
      shown.field.type === 'richText' ? { ...shown, selection: `${shown.field.name} { json text }` } : shown,
    ),
  );

/** The items of a list, or the one value. */
export function itemsOf({ field }: Pick<ShownValue, 'field'>, stored: unknown): unknown[] {
  const items = field.list && Array.isArray(stored) ? stored : [stored];
  return items.filter((item) => item !== null && item !== undefined && item !== '');
}
