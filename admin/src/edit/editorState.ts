import type { Entry, Form } from '@platform-cms/core';
import type { Values } from '../fields/fieldType';
import { changedFields, defaultValues, readValues } from '../fields/values';

export interface EditorState {
  /** The version that the edits are based on. Null until the first save. */
  entry: Entry | null;
  /** That version's values, to tell what has changed. */
  saved: Values;
  values: Values;
}

export function openEntry(form: Form, entry: Entry | null): EditorState {
  const values = entry ? readValues(form.fields, entry, form.objects) : defaultValues(form.fields, form.objects);
  return { entry, saved: values, values };
}

/**
 * Moves to another version of the entry, keeping each field that was edited after `since`: what was typed while a
 * save was under way, or one's own changes on top of someone else's.
 */
export function rebase(form: Form, current: Values, since: Values, entry: Entry): EditorState {
  const next = openEntry(form, entry);
  const kept = changedFields(form, since, current).map((field) => [field.name, current[field.name]]);
  return { ...next, values: { ...next.values, ...Object.fromEntries(kept) } };
}
