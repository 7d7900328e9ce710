import type { FieldDefinition, FormDefinition } from '@platform-cms/core';
import type { FieldContext, Item, Values } from '../fields/fieldType';
import { Translations } from '../fields/Translations';
import { holdsObjects, isRecord, objectFormOf } from '../fields/values';

function fieldData(value: unknown, context: FieldContext, locale: number): unknown {
  if (value instanceof Translations) return fieldData(value.all[locale], context, 0);
  if (value === undefined) return null;
  const one = (element: unknown, key?: string) => {
    if (!holdsObjects(context.field) || !isRecord(element)) return element;
    const fields = objectFormOf(element, context)?.fields ?? [];
    return { _key: key, _type: element._type, ...membersData(fields, element, context.objects, locale) };
  };
  return context.field.list ? (value as Item[]).map((item) => one(item.value, item.key)) : one(value);
}

function membersData(fields: FieldDefinition[], values: Values, objects: FieldContext['objects'], locale: number) {
  return Object.fromEntries(
    fields.map((field) => [field.name, fieldData(values[field.name], { field, objects }, locale)]),
  );
}

/** One language of an entry's values, as a form's store takes them. */
export const dataIn = (form: FormDefinition, values: Values, locale: number): Values =>
  membersData(form.fields, values, form.objects, locale);
