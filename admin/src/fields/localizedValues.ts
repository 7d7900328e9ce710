import type { FieldDefinition, FormDefinition, Locale } from '@platform-cms/core';
import type { FieldContext, Item, Values } from './fieldType';
import { isEmpty, isSame } from './sameness';
import { ownValue, Translations, withinLocale } from './Translations';
import { holdsObjects, isRecord, joinPath, objectFormOf } from './values';

type Objects = FormDefinition['objects'];

/** The language that a form shows, as a position in `locales`. */
export interface Language {
  locales: Locale[];
  index: number;
}

/** Joins the API's answers for each locale of one version into one, ready for `readValues`. */
export function joinLocales(fields: FieldDefinition[], answers: unknown[], objects: Objects): Values {
  const records = answers.map((answer) => (isRecord(answer) ? answer : {}));
  const joined = fields.map((field) => {
    const values = records.map((record) => record[field.name]);
    return [field.name, joinField(values, { field, objects })];
  });
  return { ...records[0], ...Object.fromEntries(joined) };
}

function joinField(values: unknown[], context: FieldContext): unknown {
  if (context.field.localized) return new Translations(values);
  const joinObject = (answers: unknown[]) => {
    const form = objectFormOf(answers[0], context);
    return form && isRecord(answers[0]) ? joinLocales(form.fields, answers, context.objects) : answers[0];
  };
  const [first] = values;
  if (!context.field.list || !Array.isArray(first)) return joinObject(values);
  // A list that is not localised itself has the same items in every locale.
  return first.map((_, index) => joinObject(values.map((list) => (Array.isArray(list) ? list[index] : null))));
}

interface Localized {
  path: string;
  value: Translations;
  context: FieldContext;
}

/** Every localised value in these fields, also inside objects and blocks. */
function localizedIn(fields: FieldDefinition[], values: Values, objects: Objects, parent = ''): Localized[] {
  return fields.flatMap((field) => {
    const value = values[field.name];
    const path = joinPath(parent, field.name);
    if (value instanceof Translations) return [{ path, value, context: withinLocale({ field, objects }) }];
    if (!holdsObjects(field)) return [];
    // A single block's type stands for its key: one of another type is another block.
    const only = { key: isRecord(value) ? String(value._type ?? '') : '', value };
    return (field.list ? (value as Item[]) : [only]).flatMap((item) => {
      const form = objectFormOf(item.value, { field, objects });
      if (!form || !isRecord(item.value)) return [];
      return localizedIn(form.fields, item.value, objects, joinPath(path, item.key));
    });
  });
}

/** How many values another locale has and this one lacks. */
export const untranslatedCount = (form: FormDefinition, values: Values, locale: number) =>
  localizedIn(form.fields, values, form.objects).filter(
    ({ value, context }) => isEmpty(value.all[locale], context) && value.all.some((own) => !isEmpty(own, context)),
  ).length;

/** Whether a locale's own values in a field were edited. Removing a block edits none: that is a shared change. */
export function isEditedIn(locale: number, before: Values, after: Values, { field, objects }: FieldContext) {
  const earlier = new Map(localizedIn([field], before, objects).map(({ path, value }) => [path, value]));
  return localizedIn([field], after, objects).some(
    ({ path, value, context }) => !isSame(ownValue(earlier.get(path), locale), value.all[locale], context),
  );
}

/** The positions of the locales that stand in for this one, in order. */
export const fallbacksOf = ({ locales, index }: Language) =>
  (locales[index]?.fallbacks ?? []).map((code) => locales.findIndex((locale) => locale.code === code));

/** A title as readers of this language would get it. */
export function shownValue(value: unknown, language: Language | undefined) {
  if (!(value instanceof Translations)) return value;
  const chain = language ? [language.index, ...fallbacksOf(language)] : [0];
  return chain.map((locale) => value.all[locale]).find(Boolean);
}
