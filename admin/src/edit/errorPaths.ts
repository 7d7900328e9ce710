import type { FieldDefinition, FieldError, FormDefinition, Locale } from '@platform-cms/core';
import type { Item, Values } from '../fields/fieldType';
import { Translations } from '../fields/Translations';
import { isRecord } from '../fields/values';
import { t } from '../i18n/t';

interface Place {
  /** The path with item keys in place of positions, so that an error follows its item when the list changes. */
  path: string;
  /** The way there in words, such as "Sections", "Quote 2", "Text". */
  labels: string[];
}

/** Follows a path as far as the form goes. List items may be given by key, or by position as the server does. */
export function locate(form: FormDefinition, values: Values, path: string, locale = 0): Place {
  const segments = path.split('.');
  const found: string[] = [];
  const labels: string[] = [];
  let fields: FieldDefinition[] = form.fields;
  let value: unknown = values;
  let position = locale;

  while (isRecord(value)) {
    const name = segments.shift();
    const field = fields.find((candidate) => candidate.name === name);
    if (!field) break;
    found.push(field.name);
    labels.push(field.label);
    value = value[field.name];
    if (value instanceof Translations) {
      value = value.all[position];
      position = 0;
    }
    let object = form.objects[field.object ?? ''];

    if (field.list) {
      const items = (value ?? []) as Item[];
      const item = findItem(items, segments.shift());
      if (!item) break;
      value = item.value;
      if (isRecord(value)) object ??= form.objects[String(value._type)];
      found.push(item.key);
      labels.push(`${object?.label ?? t('Item')} ${items.indexOf(item) + 1}`);
    } else if (isRecord(value)) {
      object ??= form.objects[String(value._type)];
    }
    fields = object?.fields ?? [];
  }
  return { path: found.join('.'), labels };
}

const findItem = (items: Item[], segment: string | undefined) =>
  items.find((item) => item.key === segment) ?? items[Number(segment)];

/** Why a value was not stored. */
export interface Refusal {
  /** With item keys in place of positions. Empty when it belongs to no field. */
  path: string;
  code: string;
  message: string;
  /** The position of the locale, when it is about a localised value. */
  locale?: number;
}

/** The server's field errors about the values that were sent. */
export function refusalsOf(form: FormDefinition, sent: Values, errors: readonly FieldError[], locales: Locale[]) {
  return errors.map(({ path, code, message, locale: localeCode }): Refusal => {
    const index = locales.findIndex((candidate) => candidate.code === localeCode);
    const locale = index < 0 ? undefined : index;
    return { path: locate(form, sent, path, locale).path, code, message, locale };
  });
}
