import type { FormDefinition } from '@platform-cms/core';
import { expect, test } from 'vitest';
import { entryWith, field, formWith, locales, notesField, noteWith } from '../testing/forms';
import { EntryForm } from './EntryForm';
import { openEntry } from './editorState';
import { patchesOf } from './patches';

function edit(form: FormDefinition, ...answers: object[]) {
  const entryForm = new EntryForm(
    form,
    locales,
    openEntry(
      form,
      answers.map((answer) => entryWith(answer)),
    ),
    0,
  );
  return {
    entryForm,
    at: entryForm.store.field,
    patches: () => patchesOf(form, entryForm.get(), locales, entryForm.lockedPaths()).patches,
  };
}

test('a block that is put back after a change of language shows that language, and has lost none', () => {
  const { entryForm, at, patches } = edit(
    formWith(notesField),
    { notes: [noteWith('a', 'One')] },
    { notes: [noteWith('a', 'Eins')] },
  );
  at('notes.0.text').setText('First');
  const undo = at('notes.0').remove();
  entryForm.showLocale(1);
  undo();
  expect(at('notes.0.text').get().text).toBe('Eins');
  expect(patches()).toEqual([
    { locale: 'en', data: { notes: [{ _key: 'a', testNote: { text: 'First', replies: [] } }] } },
  ]);
});

test('a default that stands in for a missing translation is not saved as one', () => {
  const form = formWith(field('motto', 'text', { localized: true, notNull: true, default: 'None' }));
  const { entryForm, patches } = edit(form, { motto: 'Onward' }, { motto: null });
  entryForm.showLocale(1);
  expect(patches()).toEqual([{ locale: 'en', data: {} }]);
});

test('a computed value is no edit, and a hidden one is kept', () => {
  const form: FormDefinition = {
    ...formWith(field('open', 'boolean'), field('seats', 'integer'), field('year', 'integer')),
    rules: [
      { effect: 'show', target: 'seats', when: { var: 'open' } },
      { effect: 'set', target: 'year', value: 2030 },
    ],
  };
  const { at, patches } = edit(form, { open: true, seats: 4, year: 2020 });
  at('seats').setText('four');
  at('open').setValue(false);
  expect(patches()).toEqual([{ locale: 'en', data: { open: false } }]);
});

test('a new entry leaves a disabled default to the server', () => {
  const form: FormDefinition = {
    ...formWith(field('title', 'text'), field('ticket', 'text', { default: 'T-1' })),
    rules: [{ effect: 'disable', target: 'ticket' }],
  };
  expect(edit(form).patches()).toEqual([{ locale: 'en', data: { title: null } }]);
});

test('a refusal waits in its language, and goes when the value there is changed', () => {
  const form = formWith(field('title', 'text', { localized: true }));
  const { entryForm, at } = edit(form, { title: 'Tide' }, { title: 'Flut' });
  entryForm.refuse([{ path: 'title', code: 'unique', message: 'Taken.', locale: 1 }]);
  at('title').setText('Tides');
  expect(at('title').get().errors).toEqual([]);
  entryForm.showLocale(1);
  expect(at('title').get().errors).toMatchObject([{ message: 'Taken.' }]);
  at('title').setText('Ebbe');
  expect(entryForm.get().refusals).toEqual([]);
});

test('a copy of a block has a key of its own, and the languages that are not on show', () => {
  const stored = ['Hello', 'Hallo'].map((text) => ({ notes: [noteWith('a', text)] }));
  const { entryForm, at, patches } = edit(formWith(notesField), ...stored);
  const copy = entryForm.duplicate(at('notes'), at('notes.a'));
  at('notes.1.text').setText('Hello again');

  const notesWith = (...texts: string[]) => [
    { _key: 'a', testNote: { text: texts[0] } },
    { _key: copy.key, testNote: { text: texts[1] } },
  ];
  expect(copy.key).not.toBe('a');
  expect(patches()).toMatchObject([
    { locale: 'en', data: { notes: notesWith('Hello', 'Hello again') } },
    { locale: 'de', data: { notes: notesWith('Hallo', 'Hallo') } },
  ]);
});

test('a block that is moved into another takes every language along, also those of the blocks inside it', () => {
  const storedWith = (outer: string, inner: string) => ({
    notes: [{ ...noteWith('a', outer), replies: [noteWith('b', inner)] }, noteWith('c', 'Same')],
  });
  const { entryForm, at, patches } = edit(formWith(notesField), storedWith('One', 'Two'), storedWith('Eins', 'Zwei'));
  entryForm.showLocale(1);
  at('notes.a.text').setText('Erstens');
  entryForm.move(at('notes.a'), at('notes.c.replies'));

  const notesWith = (outer: string, inner: string) => [
    { _key: 'c', testNote: { replies: [{ testNote: { text: outer, replies: [{ testNote: { text: inner } }] } }] } },
  ];
  expect(patches()).toMatchObject([
    { locale: 'en', data: { notes: notesWith('One', 'Two') } },
    { locale: 'de', data: { notes: notesWith('Erstens', 'Zwei') } },
  ]);
});
