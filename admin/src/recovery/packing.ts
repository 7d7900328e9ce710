import {
  type FieldDefinition,
  type FormDefinition,
  parseJson,
  stringifyJson,
  UnreadableText,
} from '@platform-cms/core';
import type { FieldContext, Item, Values } from '../fields/fieldType';
import { ownValue, Translations, withinLocale } from '../fields/Translations';
import { holdsObjects, isRecord, objectFormOf, readField } from '../fields/values';

/** A value as plain JSON that names its own shape, since the form may have changed by the time it is read. */
interface Packed {
  locales?: Record<string, Packed | undefined>;
  items?: [key: string, value: Packed | undefined][];
  members?: PackedValues;
  blockType?: string;
  unreadable?: string;
  /** Written out, so that no digit is lost. */
  json?: string;
  /** The field's type, for `json`. */
  type?: string;
}

export type PackedValues = Record<string, Packed | undefined>;

interface Context extends FieldContext {
  /** The codes of the locales, by position. */
  locales: string[];
}

type Surroundings = Omit<Context, 'field'>;

const asItem = (context: Context): Context => ({ ...context, field: { ...context.field, list: false } });

function pack(value: unknown, context: Context): Packed | undefined {
  const { field, locales } = context;
  if (field.type === 'password' || value === undefined) return undefined;
  if (value instanceof Translations) {
    const inner = { ...context, ...withinLocale(context) };
    return { locales: Object.fromEntries(locales.map((code, index) => [code, pack(value.all[index], inner)])) };
  }
  if (field.list) return { items: (value as Item[]).map((item) => [item.key, pack(item.value, asItem(context))]) };
  if (value instanceof UnreadableText) return { unreadable: value.text };
  if (!holdsObjects(field) || !isRecord(value)) return { json: stringifyJson(value), type: field.type };
  const members = packMembers(objectFormOf(value, context)?.fields ?? [], value, context);
  return { members, blockType: field.blocks && String(value._type) };
}

function packMembers(fields: FieldDefinition[], values: Values, surroundings: Surroundings): PackedValues {
  return Object.fromEntries(fields.map((field) => [field.name, pack(values[field.name], { ...surroundings, field })]));
}

/** Nothing when it was left out, or no longer fits the field. */
function unpack(packed: Packed | undefined, fallback: unknown, context: Context): unknown {
  const { field, locales } = context;
  if (!packed) return undefined;
  if (field.localized) {
    const inner = { ...context, ...withinLocale(context) };
    const own = (code: string, index: number) => {
      const earlier = ownValue(fallback, index);
      const value = unpack(packed.locales?.[code], earlier, inner);
      return value === undefined ? earlier : value;
    };
    return new Translations(locales.map(own));
  }
  if (field.list) {
    const earlier = new Map((fallback as Item[] | undefined)?.map((item) => [item.key, item.value]));
    const items = packed.items?.map(([key, item]) => ({
      key,
      value: unpack(item, earlier.get(key), asItem(context)),
    }));
    return items?.every(({ value }) => value !== undefined) ? items : undefined;
  }
  if (packed.json !== undefined) return packed.type === field.type ? parseJson(packed.json) : undefined;
  if (!holdsObjects(field)) return packed.unreadable === undefined ? undefined : new UnreadableText(packed.unreadable);
  if (!packed.members) return undefined;

  const block = field.blocks && { _type: packed.blockType };
  const fields = objectFormOf(block, context)?.fields ?? [];
  const earlier = isRecord(fallback) && fallback._type === block?._type ? fallback : {};
  return { ...block, ...unpackMembers(fields, packed.members, earlier, context) };
}

function unpackMembers(fields: FieldDefinition[], packed: PackedValues, fallback: Values, surroundings: Surroundings) {
  const members = fields.map((field) => {
    const context = { ...surroundings, field };
    const earlier = fallback[field.name] ?? readField(undefined, context);
    const value = field.readOnly ? undefined : unpack(packed[field.name], earlier, context);
    return [field.name, value === undefined ? earlier : value];
  });
  return Object.fromEntries(members);
}

/** Some of a form's fields in every language, fit for `JSON.stringify`. Passwords are left out, at any depth. */
export const packValues = (
  { objects }: FormDefinition,
  fields: FieldDefinition[],
  values: Values,
  locales: string[],
) => packMembers(fields, values, { objects, locales });

/** All of a form's values: those that were packed and still fit, and otherwise those of `fallback`. */
export const unpackValues = (
  form: FormDefinition,
  packed: PackedValues,
  fallback: Values,
  locales: string[],
): Values => unpackMembers(form.fields, packed, fallback, { objects: form.objects, locales });
