import { expect, test } from 'vitest';
import { nothingPicked, toggleOne, togglePage } from './selection';

const page = ['a', 'b', 'c', 'd'];

test('a range runs from the last one toggled, in either direction', () => {
  const third = toggleOne(nothingPicked, page, 'c', false);
  const range = toggleOne(third, page, 'a', true);
  expect(range.ids).toEqual(['a', 'b', 'c']);
  expect(toggleOne(range, page, 'b', true).ids).toEqual(['c']);
});

test('a range that would start on another page is one entry', () => {
  expect(toggleOne({ ids: ['z'], anchor: 'z' }, page, 'c', true).ids).toEqual(['z', 'c']);
});

test('toggling a page leaves other pages alone', () => {
  const whole = togglePage({ ids: ['z', 'b'] }, page);
  expect(whole.ids).toEqual(['z', ...page]);
  expect(togglePage(whole, page).ids).toEqual(['z']);
});

test('leaving one out of all that match keeps only the rest of the page', () => {
  expect(toggleOne({ ids: ['z'], all: true }, page, 'b', false)).toEqual({ ids: ['a', 'c', 'd'], anchor: 'b' });
});
