import type { ContentType } from '@platform-cms/core';
import { expect, test } from 'vitest';
import type { ListLayout } from '../model/screens';
import { field, formWith } from '../testing/forms';
import { sortOf, sortPathsOf, toOrderBy } from './sorting';

const page = {
  name: 'test.page',
  titleField: 'title',
  external: false,
  graphql: { order: 'PageOrder' },
} as ContentType;
const form = formWith(
  field('title', 'text'),
  field('rank', 'integer'),
  field('owner', 'reference', { target: 'test.page', sortable: false }),
);
const columns = [{ field: 'owner', label: 'Owner', sortable: true }];
const table: ListLayout = { kind: 'table', name: 'table', title: 'Table', filters: [], columns };

function orderOf(search: { sort?: string; q?: string }, type = page, layout: ListLayout = table) {
  const paths = sortPathsOf({ type, form }, layout, [page]);
  return toOrderBy({ paths, sort: sortOf(search, type, layout, paths) });
}

test("the address comes first, then a search's rank, then the layout", () => {
  const ranked = { ...table, sort: { field: 'rank', descending: true } };
  expect(orderOf({ sort: '-owner', q: 'x' }, page, ranked)).toEqual([{ owner: { title: 'DESC' } }]);
  expect(orderOf({ q: 'x' }, page, ranked)).toBeUndefined();
  expect(orderOf({ sort: 'gone' }, page, ranked)).toEqual([{ rank: 'DESC' }]);
  expect(orderOf({})).toBeUndefined();
  expect(orderOf({ sort: '-_updated' })).toEqual([{ _meta: { updatedAt: 'DESC' } }]);
});

test('a store is asked for no order that it lacks', () => {
  const external = { ...page, external: true };
  expect(orderOf({ sort: '_updated' }, external)).toBeUndefined();
  expect(orderOf({ sort: 'rank' }, { ...external, graphql: { ...page.graphql, order: null } })).toBeUndefined();
});
