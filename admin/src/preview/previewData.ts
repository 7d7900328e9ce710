import type { FormDefinition } from '@platform-cms/core';
import type { EditorState } from '../edit/editorState';
import { toInput } from '../edit/input';
import type { FieldContext, Item, Values } from '../fields/fieldType';
import { fallbacksOf, type Language } from '../fields/localizedValues';
import { changedFields, isEmpty } from '../fields/sameness';
import { Translations, withinLocale } from '../fields/Translations';
import { holdsObjects, isRecord, objectFormOf } from '../fields/values';

/** The server knows only the saved text of the other languages, so what is untranslated gets its stand-in here. */
function withFallbacks(value: unknown, context: FieldContext, language: Language): unknown {
  if (value instanceof Translations) {
    const chain = [language.index, ...fallbacksOf(language)].map((locale) => value.all[locale]);
    return value.with(language.index, chain.find((own) => !isEmpty(own, withinLocale(context))) ?? chain[0]);
  }
  if (!holdsObjects(context.field)) return value;

  function inObject(object: unknown) {
    if (!isRecord(object)) return object;
    return { ...object, ...inFields(objectFormOf(object, context)?.fields ?? [], object, context.objects, language) };
  }
  if (!context.field.list) return inObject(value);
  return (value as Item[]).map((item) => ({ ...item, value: inObject(item.value) }));
}

const inFields = (
  fields: FormDefinition['fields'],
  values: Values,
  objects: FormDefinition['objects'],
  language: Language,
): Values =>
  Object.fromEntries(
    fields.map((field) => [field.name, withFallbacks(values[field.name], { field, objects }, language)]),
  );

/** The patch that makes `previewEntry` show the form's values, in one language. Without `saved`, it has every field. */
export function previewData(
  form: FormDefinition,
  { saved, values }: Partial<EditorState> & Pick<EditorState, 'values'>,
  language: Language,
) {
  const fields = saved ? changedFields(form, saved, values) : form.fields;
  return toInput(fields, inFields(fields, values, form.objects, language), form.objects, language.index).data;
}
