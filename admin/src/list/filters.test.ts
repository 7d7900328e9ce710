import { stringifyJson } from '@platform-cms/core';
import { expect, test } from 'vitest';
import { validateContentSearch } from '../app/contentSearch';
import { parseSearch, stringifySearch } from '../app/searchParams';
import { field, formWith } from '../testing/forms';
import { decodeFilter, toCondition } from './filters';

const form = formWith(
  field('title', 'text'),
  field('price', 'decimal'),
  field('active', 'boolean'),
  field('owners', 'reference', { list: true, target: 'test.page' }),
  field('secret', 'text', { filterable: false }),
);

test.each([
  ['title:contains:a:b', '{"title":{"contains":"a:b"}}'],
  ['title:empty', '{"title":{"isNull":true}}'],
  ['price:gte:12345678901234.5678', '{"price":{"gte":12345678901234.5678}}'],
  ['active:no', '{"active":{"eq":false}}'],
  ['owners:eq:7', '{"owners":{"some":{"id":{"eq":"7"}}}}'],
])('%s', (encoded, condition) => {
  expect(stringifyJson(toCondition(decodeFilter(encoded), form))).toBe(condition);
});

test.each(['gone:eq:1', 'secret:eq:1', 'price:contains:1', 'price:gte:cheap', 'title:eq'])(
  '%s is an error',
  (encoded) => {
    expect(() => toCondition(decodeFilter(encoded), form)).toThrow(/filter/);
  },
);

test('the address keeps text as text', () => {
  const search = { q: '1.50 & "more"', filter: ['title:eq:true', 'active:no'], page: '2' };
  expect(validateContentSearch(parseSearch(stringifySearch(search)))).toEqual(search);
  expect(validateContentSearch(parseSearch('?page=-1')).page).toBeUndefined();
});
