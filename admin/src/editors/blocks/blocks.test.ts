import { createForm } from '@platform-cms/core';
import { describe, expect, test } from 'vitest';
import { type Change, compareValues } from '../../changes/compare';
import { findClashes, mergeValues } from '../../conflicts/merge';
import { locate } from '../../edit/errorPaths';
import { toInput } from '../../edit/input';
import { readValues } from '../../fields/values';
import { packValues, unpackValues } from '../../recovery/packing';
import { groupWith, pageForm } from '../../testing/pages';
import { withAppearanceLast } from './appearance';
import { layoutsFor, subjectOf } from './layoutChoices';

const { fields, objects } = pageForm;
const pageWith = (layout: object | null, title = 'News') =>
  readValues(fields, { items: [groupWith('a', { layout, title })] }, objects);
const grid = (columns: number, gap = 1) => pageWith({ _type: 'Grid', columns, gap });
const slides = (columns: number) => pageWith({ _type: 'Slides', columns });

describe('a single block', () => {
  test('is sent under its type, and as nothing but braces when that is not installed', () => {
    const sent = (page: Record<string, unknown>) => toInput(fields, page, objects).data;
    expect(sent(slides(2))).toMatchObject({ items: [{ Group: { layout: { Slides: { columns: 2 } } } }] });
    expect(sent(pageWith({ _type: 'Gone' }))).toHaveProperty('items.0.Group.layout', {});
  });

  test('merges field by field, but never across types', () => {
    expect(mergeValues(pageForm, { base: grid(2), mine: grid(3), theirs: grid(2, 5) }, () => 'mine')).toEqual(
      grid(3, 5),
    );
    const sides = { base: grid(2), mine: slides(2), theirs: grid(4) };
    expect(findClashes(pageForm, sides).map(({ path }) => path)).toEqual(['items.a.layout']);
    expect(mergeValues(pageForm, sides, () => 'theirs')).toEqual(grid(4));
  });

  test('of another type compares as one removed and one added', () => {
    const marked = (changes: Change[]): string[] =>
      changes.flatMap((change) =>
        'marks' in change ? [...change.marks.map((mark) => `${change.label} ${mark}`), ...marked(change.changes)] : [],
      );
    expect(marked(compareValues(fields, grid(2), slides(2), objects))).toEqual([
      'Group 1 changed',
      'Grid removed',
      'Slides added',
    ]);
  });

  test('is recovered with its type, known or not', () => {
    for (const page of [slides(5), pageWith({ _type: 'Gone' }), pageWith(null)]) {
      expect(unpackValues(pageForm, packValues(pageForm, fields, page, ['en']), grid(2), ['en'])).toEqual(page);
    }
  });

  test('leads an error to its field', () => {
    expect(locate(pageForm, grid(9), 'items.0.layout.columns')).toEqual({
      path: 'items.a.layout.columns',
      labels: ['Items', 'Group 1', 'Layout', 'Columns'],
    });
  });
});

test('a layout is for the item that declares it, or for the type that a field beside it names', () => {
  const either = { _type: 'Either' };
  const listing = { _type: 'Listing', _key: 'b', entryLayout: either };
  const form = createForm(pageForm, { values: { items: [groupWith('a', { layout: either, items: [listing] })] } });
  expect(subjectOf(form.field('items.a.layout.otherwise'))).toBe('Group');
  expect(subjectOf(form.field('items.a.items.b.entryLayout'))).toBeUndefined();
  form.field('items.a.items.b.query').setValue({ type: 'test.post' });
  expect(subjectOf(form.field('items.a.items.b.entryLayout.otherwise'))).toBe('test.post');

  const layouts = ['Either', 'Grid', 'Article'].flatMap((name) => objects[name] ?? []);
  expect(layoutsFor(layouts, ['test.post']).map(({ name }) => name)).toEqual(['Article', 'Either']);
  expect(layoutsFor(layouts, ['test.author'])).toEqual([]);
});

test('an item’s layout and modifiers follow its content', () => {
  expect(withAppearanceLast(pageForm).objects.Group?.layout).toMatchObject([
    { path: 'title' },
    { path: 'items' },
    { children: [{ path: 'layout' }, { path: 'modifiers' }] },
  ]);
});
