import { expect, test } from 'vitest';
import { entryWith, field, formWith } from '../testing/forms';
import { openEntry, rebase } from './editorState';

const form = formWith(field('title', 'text'), field('slug', 'slug'));

test('text typed during a save survives its answer, and what the server filled in appears', () => {
  const sent = { title: 'One', slug: '' };
  const state = rebase(form, { ...sent, title: 'One more' }, sent, entryWith({ title: 'One', slug: 'one' }));
  expect(state.values).toEqual({ title: 'One more', slug: 'one' });
  expect(state.saved).toEqual({ title: 'One', slug: 'one' });
});

test('after a conflict my fields lie on top of their version', () => {
  const { saved } = openEntry(form, entryWith({ title: 'Old', slug: 'old' }));
  const state = rebase(form, { ...saved, title: 'Mine' }, saved, entryWith({ title: 'Theirs', slug: 'theirs' }, 2));
  expect(state.values).toEqual({ title: 'Mine', slug: 'theirs' });
  expect(state.entry?._meta.version).toBe(2);
});
