import type { FieldContext } from './fieldType';
import { fieldTypeOf } from './registry';

/** The GraphQL selection for a table column, or nothing when the field cannot be shown in one. */
export function cellSelection(context: FieldContext): string | undefined {
  const { field } = context;
  const selection = fieldTypeOf(field).select?.(context);
  if (selection) return `${field.name} ${selection}`;
  return field.scalar ? field.name : undefined;
}

export function cellText(stored: unknown, context: FieldContext): string {
  const type = fieldTypeOf(context.field);
  const values = context.field.list && Array.isArray(stored) ? stored : [stored];
  return values
    .filter((value) => value !== null && value !== undefined)
    .map((value) => type.format(value, context))
    .join(', ');
}
