import type { ContentType, Entry, FieldDefinition, Locale } from '@platform-cms/core';
import type { Values } from '../fields/fieldType';
import { shelfOf } from '../recovery/shelf';
import { recover, type Unsaved } from '../recovery/unsaved';
import { copyOf } from './copy';
import { EntryForm } from './EntryForm';
import { type EditorState, openEntry } from './editorState';
import { prefilledValues } from './loadScreen';
import { mayWrite } from './offers';
import type { Opening } from './opening';

/** One opening of an entry, with the form that was made of it. */
export interface Session extends Opening {
  entryForm: EntryForm;
  readOnly: boolean;
  /** What the form held before anyone typed: what is stored, and the values from load hooks and the address. */
  start: EditorState;
  copy?: { source: Entry; emptied: FieldDefinition[] };
  /** Text from an earlier visit was brought back, and has been neither saved nor discarded. */
  recovery?: { at: number; overtaken: boolean };
}

/** The part of an address that says what a new entry starts from. */
export const originOf = (search: URLSearchParams) =>
  String(new URLSearchParams([...search].filter(([name]) => name === 'from' || name.startsWith('set.'))));

/** Each way of starting a new entry keeps its own unsaved text. */
export function shelfNameOf(type: ContentType, entry: Entry | null, search: URLSearchParams) {
  if (type.singleton) return `entry:${type.name}`;
  if (entry) return `entry:${type.name}:${entry.id}`;
  return `new:${type.name}:${originOf(search)}`;
}

function givenValues({ scope, form, source, loaded, search }: Opening): Values {
  if (scope === 'EDIT') return loaded.values ?? {};
  // A copy takes a hook's suggestion only where it cannot have its source's value.
  const isOpen = (name: string) => !source || form.fields.some((field) => field.name === name && field.unique);
  const suggested = Object.entries(loaded.values ?? {}).filter(([name]) => isOpen(name));
  return { ...Object.fromEntries(suggested), ...prefilledValues(form, search) };
}

export function startSession(type: ContentType, opening: Opening, locales: Locale[], userId?: string): Session {
  const { screens, form, stored, source, loaded, search } = opening;
  const copy = source && copyOf(form, openEntry(form, source).values);
  const opened = copy ? { entry: null, saved: copy.values, values: copy.values } : openEntry(form, stored);
  const readOnly = !mayWrite(type, screens, opened.entry);
  const entryForm = new EntryForm(form, locales, opened, 0, readOnly);
  if (!readOnly) entryForm.fill(givenValues(opening));
  entryForm.store.adjust(loaded.fields ?? {});
  const start = entryForm.get();

  const shelved =
    userId && !readOnly ? shelfOf(userId).read<Unsaved>(shelfNameOf(type, start.entry, search)) : undefined;
  const codes = locales.map(({ code }) => code);
  const recovered = shelved && recover(form, shelved.content, start, codes);
  if (recovered) entryForm.open(recovered);

  return {
    ...opening,
    entryForm,
    readOnly,
    start,
    copy: copy && source[0] && { source: source[0], emptied: copy.emptied },
    recovery: recovered && { at: shelved.at, overtaken: recovered.entry?._meta.version !== shelved.content.version },
  };
}
