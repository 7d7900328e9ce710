import { type Field, type Form, stringifyJson } from '@platform-cms/core';
import type { FieldContext, Item, Values } from './fieldType';
import { fieldTypeOf } from './registry';
import { Translations, withinLocale } from './Translations';
import { holdsObjects, isRecord, objectFormOf } from './values';

/** What a plain editor value would be sent as. One that would be refused, or is never sent, stands for itself. */
export function sentValue(value: unknown, context: FieldContext): { value: unknown; valid: boolean } {
  const { write } = fieldTypeOf(context.field);
  let valid = true;
  const refuse = () => {
    valid = false;
    return null;
  };
  const written = write ? write(value, { ...context, path: '', locale: 0, refuse }) : value;
  return { value: valid ? written : value, valid };
}

function essenceOfOne(value: unknown, context: FieldContext): unknown {
  if (!holdsObjects(context.field)) return sentValue(value, context).value;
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

/** Whether two editor values would be stored alike. Typing something and deleting it again is no change. */
export const isSame = (one: unknown, other: unknown, context: FieldContext) =>
  one === other || stringifyJson(essenceOf(one, context)) === stringifyJson(essenceOf(other, context));

/** The fields that differ, in any language. */
export const changedFields = ({ fields, objects }: Form, before: Values, after: Values): Field[] =>
  fields.filter((field) => !isSame(before[field.name], after[field.name], { field, objects }));
