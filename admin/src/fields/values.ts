import type { Field, Form, ObjectForm } from '@platform-cms/core';
import type { FieldContext, Item, Values, WriteContext } from './fieldType';
import { fieldTypeOf } from './registry';
import { Translations, withinLocale } from './Translations';

type Objects = Form['objects'];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const joinPath = (path: string, segment: string) => (path ? `${path}.${segment}` : segment);

export const isWithin = (path: string, ancestor: string) => path === ancestor || path.startsWith(`${ancestor}.`);

export function newItem<Value>(value: Value): Item<Value> {
  // Not randomUUID, which browsers withhold from pages served over plain HTTP.
  const bytes = crypto.getRandomValues(new Uint8Array(6));
  return { key: Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(''), value };
}

/** The form of a value that is an object or a block. Nothing for other values, and for a block of an unknown type. */
export function objectFormOf(value: unknown, { field, objects }: FieldContext): ObjectForm | undefined {
  const blockType = isRecord(value) ? field.blocks?.find((name) => name === value._type) : undefined;
  return objects[field.object ?? blockType ?? ''];
}

export const holdsObjects = (field: Field) => Boolean(field.object ?? field.blocks);

export function readField(stored: unknown, context: FieldContext): unknown {
  if (context.field.localized) {
    const all = stored instanceof Translations ? stored.all : [stored];
    const isAbsent = (own: unknown) => own === null || own === undefined;
    return new Translations(all.map((own) => (isAbsent(own) ? undefined : readField(own, withinLocale(context)))));
  }
  const type = fieldTypeOf(context.field);
  if (!context.field.list) return type.read(stored ?? null, context);
  return (Array.isArray(stored) ? stored : []).map(
    (element, index): Item => ({
      key: isRecord(element) && typeof element._key === 'string' ? element._key : `item${index}`,
      value: type.read(element, context),
    }),
  );
}

/** Editor values for what the API answered. */
export function readValues(fields: Field[], stored: Values, objects: Objects): Values {
  return Object.fromEntries(fields.map((field) => [field.name, readField(stored[field.name], { field, objects })]));
}

/** Editor values for a new entry or object. */
export function defaultValues(fields: Field[], objects: Objects): Values {
  return readValues(fields, Object.fromEntries(fields.map((field) => [field.name, field.default])), objects);
}

function writeField(value: unknown, context: WriteContext): unknown {
  if (value instanceof Translations) {
    const own = value.all[context.locale];
    return own === undefined ? undefined : writeField(own, { ...context, ...withinLocale(context), locale: 0 });
  }
  const type = fieldTypeOf(context.field);
  if (!context.field.list) return type.write?.(value, context);
  return (value as Item[]).map(({ key, value: element }) => {
    const path = joinPath(context.path, key);
    return (
      type.write?.(element, { ...context, path, key }) ?? context.refuse(path, 'Enter a value or remove this row.')
    );
  });
}

/** Mutation input for editor values. */
export function writeValues(fields: Field[], values: Values, context: Omit<WriteContext, 'field'>): Values {
  const { objects, locale, refuse } = context;
  return Object.fromEntries(
    fields
      .filter((field) => fieldTypeOf(field).write && !field.readOnly)
      .map((field) => {
        const path = joinPath(context.path, field.name);
        return [field.name, writeField(values[field.name], { field, objects, locale, refuse, path })];
      })
      .filter(([, written]) => written !== undefined),
  );
}

/** The input for some fields in one locale, and a message by path for each value that cannot be sent. */
export function toInput(fields: Field[], values: Values, objects: Objects, locale = 0) {
  const refusals = new Map<string, string>();
  const refuse = (path: string, message: string) => {
    if (!refusals.has(path)) refusals.set(path, message);
    return null;
  };
  return { data: writeValues(fields, values, { objects, locale, path: '', refuse }), refusals };
}
