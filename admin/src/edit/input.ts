import { type FieldDefinition, type FormDefinition, UnreadableText } from '@platform-cms/core';
import type { FieldContext, Item, Values } from '../fields/fieldType';
import { Translations, withinLocale } from '../fields/Translations';
import { holdsObjects, isRecord, joinPath, objectFormOf } from '../fields/values';
import { t } from '../i18n/t';
import type { Refusal } from './errorPaths';

interface Place extends FieldContext {
  path: string;
  /** The position of the locale that is being written. */
  locale: number;
  /** The place is a localised value, or inside one. */
  isLocalized: boolean;
  /** The paths that are not to be sent. */
  leftOut: string[];
  refusals: Refusal[];
}

function refuse({ path, locale, isLocalized, refusals }: Place, message: string) {
  refusals.push({ path, code: 'type', message, locale: isLocalized ? locale : undefined });
  return null;
}

function writeOne(value: unknown, place: Place, key?: string): unknown {
  if (value instanceof UnreadableText) return refuse(place, t('“{text}” cannot be read.', { text: value.text }));
  // A stored password reads as true, and stays as it is by being left out.
  if (place.field.type === 'password' && value === true) return undefined;
  if (!holdsObjects(place.field) || !isRecord(value)) return value;

  const form = objectFormOf(value, place);
  const members = form && writeMembers(form.fields, value, place);
  // The key alone, or `{}` for a single block, tells the server to keep a block as it is stored.
  return { ...(key && { _key: key }), ...(place.field.blocks ? form && { [form.inputName]: members } : members) };
}

function writeField(value: unknown, place: Place): unknown {
  if (value instanceof Translations) {
    const own = value.all[place.isLocalized ? 0 : place.locale];
    return own === undefined ? undefined : writeField(own, { ...place, ...withinLocale(place), isLocalized: true });
  }
  if (!place.field.list) return writeOne(value, place);
  return (value as Item[]).map((item) => {
    const itemPlace = { ...place, path: joinPath(place.path, item.key) };
    // Dropping an empty row would shift the positions in the server's errors.
    if (item.value === null) return refuse(itemPlace, t('Enter a value or remove this row.'));
    return writeOne(item.value, itemPlace, item.key);
  });
}

/** A field that is neither a scalar, a reference nor an object has no editor, so its stored value is left alone. */
const isSent = (field: FieldDefinition) =>
  !field.readOnly && !field.via && Boolean(field.scalar || field.target || holdsObjects(field));

function writeMembers(fields: FieldDefinition[], values: Values, place: Omit<Place, 'field'>): Values {
  const written = fields.filter(isSent).map((field) => {
    const path = joinPath(place.path, field.name);
    return [
      field.name,
      place.leftOut.includes(path) ? undefined : writeField(values[field.name], { ...place, field, path }),
    ];
  });
  return Object.fromEntries(written.filter(([, value]) => value !== undefined));
}

/** A mutation's input for some fields in one locale, and a refusal for each value that cannot be sent. */
export function toInput(
  fields: FieldDefinition[],
  values: Values,
  objects: FormDefinition['objects'],
  locale = 0,
  leftOut: string[] = [],
) {
  const refusals: Refusal[] = [];
  return {
    data: writeMembers(fields, values, { objects, locale, path: '', isLocalized: false, leftOut, refusals }),
    refusals,
  };
}
