import { expect, test } from 'vitest';
import { matching } from './matching';

const items = [{ label: 'Old categories' }, { label: 'Categorías' }, { label: 'Dark', keywords: 'theme' }];
const found = (text: string) => matching(items, text).map(({ label }) => label);

test('finds words in any order, case and accent, and puts a matching start first', () => {
  expect(found('CATEGORI')).toEqual(['Categorías', 'Old categories']);
  expect(found('cat old')).toEqual(['Old categories']);
  expect(found('theme da')).toEqual(['Dark']);
  expect(found(' ')).toHaveLength(3);
});
