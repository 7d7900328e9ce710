import type { FieldDefinition, FormDefinition, ObjectForm } from '@platform-cms/core';
import type { FieldContext, Item, Values } from './fieldType';
import { Translations, withinLocale } from './Translations';

type Objects = FormDefinition['objects'];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const joinPath = (path: string, segment: string) => (path ? `${path}.${segment}` : segment);

export const isWithin = (path: string, ancestor: string) => path === ancestor || path.startsWith(`${ancestor}.`);

/** The form of a value that is an object or a block. Nothing for other values, and for a block of an unknown type. */
export function objectFormOf(value: unknown, { field, objects }: FieldContext): ObjectForm | undefined {
  const blockType = isRecord(value) ? field.blocks?.find((name) => name === value._type) : undefined;
  return objects[field.object ?? blockType ?? ''];
}

export const holdsObjects = (field: FieldDefinition) => Boolean(field.object ?? field.blocks);

export function readField(stored: unknown, context: FieldContext): unknown {
  if (context.field.localized) {
    const all = stored instanceof Translations ? stored.all : [stored];
    const isAbsent = (own: unknown) => own === null || own === undefined;
    return new Translations(all.map((own) => (isAbsent(own) ? undefined : readField(own, withinLocale(context)))));
  }
  if (!context.field.list) return readOne(stored, context);
  return (Array.isArray(stored) && !context.field.via ? stored : []).map(
    (element, index): Item => ({
      key: isRecord(element) && typeof element._key === 'string' ? element._key : `item${index}`,
      value: readOne(element, context),
    }),
  );
}

function readOne(stored: unknown, context: FieldContext): unknown {
  const { field, objects } = context;
  if (!isRecord(stored)) return stored ?? null;
  if (field.target) return stored.id;
  if (!holdsObjects(field)) return stored;
  const values = readValues(objectFormOf(stored, context)?.fields ?? [], stored, objects);
  return field.blocks ? { _type: stored._type, ...values } : values;
}

/** Values for what the API answered. */
export function readValues(fields: FieldDefinition[], stored: Values, objects: Objects): Values {
  return Object.fromEntries(fields.map((field) => [field.name, readField(stored[field.name], { field, objects })]));
}
