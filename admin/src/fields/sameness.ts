import { type FieldDefinition, type FormDefinition, stringifyJson, UnreadableText } from '@platform-cms/core';
import type { FieldContext, Item, Values } from './fieldType';
import { Translations, withinLocale } from './Translations';
import { holdsObjects, isRecord, objectFormOf } from './values';

const fractional = ['Decimal', 'Float', 'Time', 'DateTime'];

function plainEssence(value: unknown, { field }: FieldContext): unknown {
  if (value instanceof UnreadableText) return [value.text];
  if (value === null || value === undefined || (value === '' && field.scalar !== 'JSON')) return null;
  // Zeros at the end of a fraction make no difference.
  return fractional.includes(field.scalar ?? '')
    ? String(value).replace(/(?:\.0*|(\.\d*?[1-9])0*)(Z?)$/, '$1$2')
    : value;
}

function essenceOfOne(value: unknown, context: FieldContext): unknown {
  if (!holdsObjects(context.field)) return plainEssence(value, context);
  if (!isRecord(value)) return null;
  const fields = objectFormOf(value, context)?.fields ?? [];
  return [value._type ?? null, ...fields.map((field) => essenceOf(value[field.name], { ...context, field }))];
}

/** A field's value without what makes no difference once it is stored. Null when it is empty. */
function essenceOf(value: unknown, context: FieldContext): unknown {
  if (value === undefined) return null;
  if (value instanceof Translations) {
    const filled = value.all
      .map((own, locale) => [locale, essenceOf(own, withinLocale(context))])
      .filter(([, essence]) => essence !== null);
    return filled.length > 0 ? filled : null;
  }
  if (!context.field.list) return essenceOfOne(value, context);
  const keyed = holdsObjects(context.field);
  const items = (value as Item[]).map((item) => [keyed ? item.key : null, essenceOfOne(item.value, context)]);
  return items.length > 0 ? items : null;
}

export const isEmpty = (value: unknown, context: FieldContext) => essenceOf(value, context) === null;

/** It stops at the first difference, and does not look into what the two share. */
function isSameJson(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((item, index) => isSameJson(item, other[index]));
  }
  const haveSameNames = isRecord(one) && isRecord(other) && isSameJson(Object.keys(one), Object.keys(other));
  return haveSameNames
    ? isSameJson(Object.values(one), Object.values(other))
    : stringifyJson(one) === stringifyJson(other);
}

/** Whether two editor values would be stored alike. Typing something and deleting it again is no change. */
export const isSame = (one: unknown, other: unknown, context: FieldContext) =>
  one === other || isSameJson(essenceOf(one, context), essenceOf(other, context));

/** The fields that differ, in any language. */
export const changedFields = ({ fields, objects }: FormDefinition, before: Values, after: Values): FieldDefinition[] =>
  fields.filter((field) => !isSame(before[field.name], after[field.name], { field, objects }));
