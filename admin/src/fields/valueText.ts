import { UnreadableText } from '@platform-cms/core';
import { t } from '../i18n/t';
import type { FieldContext, Item } from './fieldType';
import { fieldTypeOf } from './registry';
import { isEmpty } from './sameness';

/** The values in a field: the items of a list, or its one value. */
export function elementsOf(value: unknown, context: FieldContext): unknown[] {
  if (isEmpty(value, context)) return [];
  return context.field.list ? (value as Item[]).map((item) => item.value) : [value];
}

/** Words for one plain value. */
export function valueText(value: unknown, context: FieldContext): string {
  if (value === null || value instanceof UnreadableText) return String(value ?? '');
  const { describe, format } = fieldTypeOf(context.field);
  return (describe ?? format)(value, context) || t('A value that cannot be shown here');
}
