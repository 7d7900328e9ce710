import { expect, test } from 'vitest';
import { entryWith, field, formWith } from '../testing/forms';
import { openEntry, rebase } from './editorState';

const form = formWith(field('title', 'text'), field('slug', 'slug'));

test('text typed during a save survives its answer, and what the server filled in appears', () => {
  const sent = { title: 'One', slug: '' };
  const state = rebase(
    form,
    { ...sent, title: 'One more' },
    sent,
    openEntry(form, [entryWith({ title: 'One', slug: 'one' })]),
  );
  expect(state.values).toEqual({ title: 'One more', slug: 'one' });
  expect(state.saved).toEqual({ title: 'One', slug: 'one' });
});
