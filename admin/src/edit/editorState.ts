import { createForm, type Entry, type FormDefinition } from '@platform-cms/core';
import { mergeValues } from '../conflicts/merge';
import type { Values } from '../fields/fieldType';
import { joinLocales } from '../fields/localizedValues';
import { readValues } from '../fields/values';
import type { EntryInLocales } from './editApi';

export interface EditorState {
  /** The version that the edits are based on. Null until the first save. */
  entry: Entry | null;
  /** That version's values, to tell what has changed. */
  saved: Values;
  values: Values;
}

export function openEntry(form: FormDefinition, stored: EntryInLocales): EditorState {
  const { fields, objects } = form;
  const entry = stored[0] ?? null;
  const data = entry ? joinLocales(fields, stored, objects) : (createForm(form).root.entered() as Values);
  const values = readValues(fields, data, objects);
  return { entry, saved: values, values };
}

/** Moves to another version of the entry, keeping what was edited after `since`, such as while a save was under way. */
export const rebase = (form: FormDefinition, current: Values, since: Values, next: EditorState): EditorState => ({
  ...next,
  values: mergeValues(form, { base: since, mine: current, theirs: next.values }, () => 'mine'),
});
