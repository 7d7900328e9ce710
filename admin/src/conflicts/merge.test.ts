import { expect, test } from 'vitest';
import { openEntry } from '../edit/editorState';
import { entryWith, field, formWith, notesField, noteWith } from '../testing/forms';
import { findClashes, mergeValues } from './merge';

const form = formWith(field('title', 'text'), field('slug', 'slug'), notesField);
const valuesOf = (...answers: object[]) =>
  openEntry(
    form,
    answers.map((answer) => entryWith(answer)),
  ).values;
const notes = (texts: Record<string, string | null>) => ({
  notes: Object.entries(texts).map(([key, text]) => noteWith(key, text)),
});

test('only a field that both changed differently needs a choice', () => {
  const sides = {
    base: valuesOf({ title: 'Old', slug: 'old' }),
    mine: valuesOf({ title: 'Mine', slug: 'mine' }),
    theirs: valuesOf({ title: 'Theirs', slug: 'old' }),
  };
  expect(findClashes(form, sides).map(({ labels }) => labels)).toEqual([['Title']]);
  expect(mergeValues(form, sides, () => 'theirs')).toEqual(valuesOf({ title: 'Theirs', slug: 'mine' }));
});

test('a translation of a block merges with a new order and an edit in another language', () => {
  const sides = {
    base: valuesOf(notes({ a: 'One', b: 'Two' }), notes({ a: null, b: null })),
    mine: valuesOf(notes({ a: 'One', b: 'Two' }), notes({ a: 'Eins', b: null })),
    theirs: valuesOf(notes({ b: 'Two', a: 'First', c: 'New' }), notes({ b: null, a: null, c: null })),
  };
  expect(findClashes(form, sides)).toEqual([]);
  expect(mergeValues(form, sides, () => 'mine')).toEqual(
    valuesOf(notes({ b: 'Two', a: 'First', c: 'New' }), notes({ b: null, a: 'Eins', c: null })),
  );
});

test.each([
  ['one edits a block that the other removed', { a: 'Edited', b: 'Two' }, { b: 'Two' }, ['Notes']],
  ['both rearrange the list', { b: 'Two', a: 'One' }, { a: 'One', b: 'Two', c: 'New' }, ['Notes']],
  ['both edit one block', { a: 'One', b: 'Mine' }, { a: 'One', b: 'Theirs' }, ['Notes', 'Note 2', 'Text']],
])('it is a clash when %s', (_, mine, theirs, labels) => {
  const base = valuesOf(notes({ a: 'One', b: 'Two' }));
  const clashes = findClashes(form, { base, mine: valuesOf(notes(mine)), theirs: valuesOf(notes(theirs)) });
  expect(clashes.map((clash) => clash.labels)).toEqual([labels]);
});
