import { expect, test } from 'vitest';
import { isSameView, readPreferences } from './listPreferences';

test.each([undefined, 7, [], { views: 'x', columns: [] }, { views: [null, { name: 1 }], columns: { table: 3 } }])(
  'a stored %j is no preference',
  (stored) => {
    expect(readPreferences(stored)).toEqual({ views: [], columns: {} });
  },
);

test('a view keeps neither the page nor anything that would start an action', () => {
  const search = { q: 'lamp', page: '3', action: 'report', filter: 'price:gte:1' };
  expect(readPreferences({ views: [{ name: 'Lamps', search }] }).views).toEqual([
    { name: 'Lamps', search: { q: 'lamp', filter: ['price:gte:1'] } },
  ]);
});

test('a view is recognised on any page, whatever the order of its filters', () => {
  expect(isSameView({ filter: ['a:yes', 'b:no'] }, { filter: ['b:no', 'a:yes'], page: '2' })).toBe(true);
  expect(isSameView({ filter: ['a:yes'] }, { filter: ['a:yes'], layout: 'board' })).toBe(false);
});
