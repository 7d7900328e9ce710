import { expect, test } from 'vitest';
import { untranslatedCount } from '../fields/localizedValues';
import { entryWith, field, formWith, locales, notesField, noteWith } from '../testing/forms';
import { openEntry } from './editorState';
import { patchesOf } from './patches';

const form = formWith(field('title', 'text', { localized: true }), field('slug', 'slug'), notesField);
const english = { title: 'Tide', slug: 'tide', notes: [noteWith('a', 'Low')] };
const german = { title: null, slug: 'tide', notes: [noteWith('a', null)] };
const open = (...answers: object[]) =>
  openEntry(
    form,
    answers.map((answer) => entryWith(answer)),
  );
const opened = open(english, german);
const patchesFor = (...answers: object[]) =>
  patchesOf(form, { ...opened, values: open(...answers).values }, locales).patches;

test('a translation is sent in its own locale, and the fallback is not copied into it', () => {
  expect(patchesFor(english, { ...german, notes: [noteWith('a', 'Ebbe')] })).toEqual([
    { locale: 'de', data: { notes: [{ _key: 'a', testNote: { text: 'Ebbe', replies: [] } }] } },
  ]);
});

test('a shared change needs one patch', () => {
  const shared = { slug: 'tides', notes: [] };
  expect(patchesFor({ ...english, ...shared }, { ...german, ...shared })).toEqual([{ locale: 'en', data: shared }]);
});

test('two edited languages make two patches, the default first', () => {
  expect(patchesFor({ ...english, title: 'Tides', slug: 'tides' }, { ...german, title: 'Gezeiten' })).toEqual([
    { locale: 'en', data: { title: 'Tides', slug: 'tides' } },
    { locale: 'de', data: { title: 'Gezeiten' } },
  ]);
});

test('untranslated values are counted inside blocks too', () => {
  expect([0, 1].map((locale) => untranslatedCount(form, opened.values, locale))).toEqual([0, 2]);
});
