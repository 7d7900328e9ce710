import { expect, test } from 'vitest';
import { openEntry } from '../edit/editorState';
import { entryWith, field, formWith, notesField, noteWith } from '../testing/forms';
import { compareValues } from './compare';

const form = formWith(field('title', 'text', { localized: true }), notesField);
const valuesOf = (answers: object[]) =>
  openEntry(
    form,
    answers.map((answer) => entryWith(answer)),
  ).values;
const compare = (before: object[], after: object[]) =>
  compareValues(form.fields, valuesOf(before), valuesOf(after), form.objects);

test('a localised field is compared language by language', () => {
  const changes = compare([{ title: 'Tide' }, { title: null }], [{ title: 'Tide' }, { title: 'Flut' }]);
  expect(changes).toMatchObject([{ label: 'Title', locale: 1, before: undefined, after: 'Flut' }]);
});

test('blocks are paired by key, and those that merely shifted are not reported', () => {
  const before = [...'abcde'].map((key) => noteWith(key, key));
  const after = [...'ebcdf'].map((key) => noteWith(key, key === 'c' ? 'edited' : key));
  expect(compare([{ notes: before }], [{ notes: after }])).toMatchObject([
    {
      changes: [
        { key: 'a', marks: ['removed'] },
        { key: 'e', label: 'Note 1', marks: ['moved'], formerPosition: 5 },
        { key: 'c', marks: ['changed'], changes: [{ before: 'c', after: 'edited' }] },
        { key: 'f', marks: ['added'] },
      ],
    },
  ]);
});
