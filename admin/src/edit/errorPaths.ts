import type { Field, FieldError, Form, Locale } from '@platform-cms/core';
import type { Item, Values } from '../fields/fieldType';
import { Translations } from '../fields/Translations';
import { isRecord } from '../fields/values';
import { languageOfMessage } from '../languages/messages';

interface Place {
  /** The path with item keys in place of positions, so that an error follows its item when the list changes. */
  path: string;
  /** The way there in words, such as "Sections", "Quote 2", "Text". */
  labels: string[];
}

/** Follows a path as far as the form goes. List items may be given by key, or by position as the server does. */
export function locate(form: Form, values: Values, path: string, locale = 0): Place {
  const segments = path.split('.');
  const found: string[] = [];
  const labels: string[] = [];
  let fields: Field[] = form.fields;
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
      labels.push(`${object?.label ?? 'Item'} ${items.indexOf(item) + 1}`);
    }
    fields = object?.fields ?? [];
  }
  return { path: found.join('.'), labels };
}

const findItem = (items: Item[], segment: string | undefined) =>
  items.find((item) => item.key === segment) ?? items[Number(segment)];

/** The server's field errors by the editors' paths. Those that belong to no field are under the empty path. */
export function placeErrors(
  form: Form,
  values: Values,
  errors: readonly Omit<FieldError, 'code'>[],
  locales: Locale[] = [],
) {
  const placed = new Map<string, string>();
  for (const error of errors) {
    const { message, index } = languageOfMessage(error.message, locales);
    const { path } = locate(form, values, error.path, index);
    placed.set(path, [placed.get(path), message].filter(Boolean).join(' '));
  }
  return placed;
}
