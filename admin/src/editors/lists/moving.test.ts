import { createForm, type FieldDefinition } from '@platform-cms/core';
import { expect, test } from 'vitest';
import { field, formWith, notesField, noteWith } from '../../testing/forms';
import { destinationsOf, holdsUnknownBlock, holdsUnsentValue } from './moving';

test('an item can go to any other list that takes it, except those inside itself', () => {
  const definition = formWith(
    notesField,
    { ...notesField, name: 'archive' },
    { ...notesField, name: 'perLanguage', localized: true },
    { ...notesField, name: 'locked', readOnly: true },
    { ...notesField, name: 'others', blocks: [] },
  );
  const notes = [{ ...noteWith('a', 'One'), replies: [noteWith('b', 'Two')] }, noteWith('c', 'Three')];
  const form = createForm(definition, { values: { notes } });
  const pathsFor = (path: string) => destinationsOf(form.field(path), form.root).map((list) => list.get().path);

  expect(pathsFor('notes.a')).toEqual(['notes.1.replies', 'archive']);
  expect(pathsFor('notes.a.replies.b')).toEqual(['notes', 'notes.1.replies', 'archive']);
});

test('an unknown block is found at any depth', () => {
  const notes = [{ ...noteWith('a', 'One'), replies: [{ _type: 'test.gone', _key: 'b' }] }, noteWith('c', 'Three')];
  const form = createForm(formWith(notesField), { values: { notes } });
  expect(form.field('notes').get().children.map(holdsUnknownBlock)).toEqual([true, false]);
});

test('a stored password and a read-only value are known to stay behind', () => {
  const staysBehind = (member: FieldDefinition, value: unknown) =>
    holdsUnsentValue(createForm(formWith(member), { values: { [member.name]: value } }).root);

  expect(staysBehind(field('secret', 'password'), true)).toBe(true);
  expect(staysBehind(field('secret', 'password'), 'just typed')).toBe(false);
  expect(staysBehind(field('stamp', 'text', { readOnly: true }), 'A-1')).toBe(true);
  expect(staysBehind(field('stamp', 'text', { readOnly: true }), null)).toBe(false);
});
