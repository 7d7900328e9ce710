import type { FieldContext, Item } from './fieldType';
import { fieldTypeOf } from './registry';
import { isEmpty, sentValue } from './sameness';

/** The editor values in a field: the items of a list, or its one value. */
export function elementsOf(value: unknown, context: FieldContext): unknown[] {
  if (isEmpty(value, context)) return [];
  return context.field.list ? (value as Item[]).map((item) => item.value) : [value];
}

/** Words for one plain editor value. */
export function valueText(value: unknown, context: FieldContext): string {
  const type = fieldTypeOf(context.field);
  if (type.describe) return type.describe(value, context);
  const sent = sentValue(value, context);
  if (!sent.valid || sent.value === null) return String(value ?? '');
  return type.format(sent.value, context) || 'A value that cannot be shown here';
}
