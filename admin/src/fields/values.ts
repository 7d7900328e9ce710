import { type Field, type Form, stringifyJson } from '@platform-cms/core';
import type { FieldContext, Item, Values, WriteContext } from './fieldType';
import { fieldTypeOf } from './registry';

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

function readField(stored: unknown, context: FieldContext): unknown {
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
  const { objects, refuse } = context;
  return Object.fromEntries(
    fields
      .filter((field) => fieldTypeOf(field).write)
      .map((field) => {
        const path = joinPath(context.path, field.name);
        return [field.name, writeField(values[field.name], { field, objects, refuse, path })];
      }),
  );
}

/** The input for some fields of an entry, and a message by path for each value that cannot be sent. */
export function toInput(fields: Field[], values: Values, objects: Objects) {
  const refusals = new Map<string, string>();
  const refuse = (path: string, message: string) => {
    if (!refusals.has(path)) refusals.set(path, message);
    return null;
  };
  return { data: writeValues(fields, values, { objects, path: '', refuse }), refusals };
}

/** The fields that would be sent differently. Typing something and deleting it again is no change. */
export function changedFields(form: Form, before: Values, after: Values): Field[] {
  const fingerprint = (field: Field, values: Values) => {
    const { data, refusals } = toInput([field], values, form.objects);
    return stringifyJson(refusals.size > 0 ? { refused: values[field.name] } : { data });
  };
  return form.fields.filter(
    (field) => before[field.name] !== after[field.name] && fingerprint(field, before) !== fingerprint(field, after),
  );
}
