import type { ContentType, FieldDefinition, FormDefinition } from '@platform-cms/core';
import { cellSelection } from '../fields/cells';

export interface Columns {
  /** The field behind each row's link, when the type has one. */
  title?: FieldDefinition;
  others: FieldDefinition[];
  /** What to ask GraphQL for. */
  selection: string;
}

export function columnsOf(type: ContentType, form: FormDefinition, readableTypes: ContentType[]): Columns {
  const fieldNamed = (name: string | null) => form.fields.find((field) => field.name === name);
  const selectionOf = (field: FieldDefinition) => cellSelection({ field, objects: form.objects });
  const others = type.table.columns
    .filter((name) => name !== type.titleField)
    .flatMap((name) => fieldNamed(name) ?? [])
    .filter(
      (field) => selectionOf(field) && (!field.target || readableTypes.some(({ name }) => name === field.target)),
    );

  return { title: fieldNamed(type.titleField), others, selection: others.map(selectionOf).join(' ') };
}
