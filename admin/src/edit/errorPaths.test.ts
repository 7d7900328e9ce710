import { expect, test } from 'vitest';
import { entryWith, field, formWith, locales, notesField } from '../testing/forms';
import { openEntry } from './editorState';
import { locate, refusalsOf } from './errorPaths';

const form = formWith(field('title', 'text'), notesField);
const note = (key: string, replies: object[] = []) => ({ _type: 'test.note', _key: key, replies });
const { values } = openEntry(form, [entryWith({ notes: [note('a'), note('b', [note('c')])] })]);

test('positions become keys, and both lead to the same words', () => {
  const place = { path: 'notes.b.replies.c.text', labels: ['Notes', 'Note 2', 'Replies', 'Note 1', 'Text'] };
  expect(locate(form, values, 'notes.1.replies.0.text')).toEqual(place);
  expect(locate(form, values, place.path)).toEqual(place);
});

test('no error is lost when its path leaves the form', () => {
  const errors = ['title', 'title.deeper', 'notes.9.text', 'unknown'].map((path) => ({
    path,
    code: 'x',
    message: '',
  }));
  expect(refusalsOf(form, values, errors, locales).map(({ path }) => path)).toEqual(['title', 'title', 'notes', '']);
});
