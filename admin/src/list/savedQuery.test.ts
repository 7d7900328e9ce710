import { expect, test } from 'vitest';
import { field, formWith } from '../testing/forms';
import { toCondition } from './filters';
import { conditionsOf, filterOf, whereOfAll } from './savedQuery';

const form = formWith(
  field('slug', 'slug'),
  field('price', 'decimal'),
  field('featured', 'boolean'),
  field('tags', 'reference', { list: true, target: 'test.tag' }),
);

test('the list’s filters come back from a saved query, a page’s parameter included', () => {
  const filters = [
    { field: 'slug', operator: 'eq', value: '{slug}' },
    { field: 'price', operator: 'lte', value: '12.5' },
    { field: 'featured', operator: 'no', value: 'false' },
    { field: 'tags', operator: 'eq', value: '7' },
  ];
  const where = whereOfAll(filters.map((filter) => toCondition(filter, form)));
  expect(conditionsOf({ where }).map((condition) => filterOf(condition, form))).toEqual(filters);
});

test('a condition that no filter gives is kept as it is', () => {
  const or = [{ price: { gt: 1 } }, { featured: { eq: true } }];
  const conditions = conditionsOf({ where: { or, price: { gte: 1, lte: 2 } } });
  expect(conditions).toEqual([{ or }, { price: { gte: 1, lte: 2 } }]);
  expect(conditions.map((condition) => filterOf(condition, form))).toEqual([undefined, undefined]);
});
