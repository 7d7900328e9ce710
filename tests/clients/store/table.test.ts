import { createTable, type TablePage, type TableQuery } from '@platform-cms/core';
import { expect, test } from 'vitest';

const rows = [
  { id: 'a', name: 'Zebra', size: 10 },
  { id: 'b', name: 'apple', size: null },
  { id: 'c', name: 'Pineapple', size: 9 },
];
type Row = (typeof rows)[number];
const keyOf = ({ id }: Row) => id;

test('rows at hand are paged, sorted, filtered and selected', () => {
  const table = createTable({ rows, keyOf, pageSize: 2 });
  const ids = () => table.get().rows.map(keyOf).join('');
  table.sortBy('size');
  expect(ids()).toBe('ca');
  table.sortBy('size');
  expect(ids()).toBe('ac');
  table.select(true);
  table.setPage(9);
  table.select(false, ['a']);
  expect(table.get()).toMatchObject({ page: 2, pageCount: 2, rows: [{ id: 'b' }], selected: ['c'] });
  table.filter('name', 'APPLE');
  expect(table.get()).toMatchObject({ page: 1, total: 2, selected: [] });
  table.filter('name', '');
  expect(table.get().total).toBe(3);
});

test('a page that is fetched late does not replace a newer one, and a failure keeps the rows', async () => {
  const fetches: { query: TableQuery; resolve: (page: TablePage<Row>) => void; reject: (error: Error) => void }[] = [];
  const table = createTable<Row>({
    keyOf,
    rows: (query) => new Promise((resolve, reject) => fetches.push({ query, resolve, reject })),
  });
  expect(fetches).toEqual([]);
  table.subscribe(() => {});
  table.sortBy('name', true);
  expect(fetches[1]?.query).toEqual({
    page: 1,
    pageSize: 25,
    filters: {},
    sort: { column: 'name', descending: true },
  });
  fetches[1]?.resolve({ rows, total: 3 });
  fetches[0]?.resolve({ rows: [], total: 0 });
  await Promise.resolve();
  table.reload();
  fetches[2]?.reject(new Error('Down'));
  await Promise.resolve();
  expect(table.get()).toMatchObject({ total: 3, loading: false, failure: { message: 'Down' } });
});
