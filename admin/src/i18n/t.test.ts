import { expect, test } from 'vitest';
import { t, tn } from './t';

test('fills placeholders, and writes numbers as the language does', () => {
  expect(t('Saved: {title}.', { title: 'Lamp' })).toBe('Saved: Lamp.');
  expect(tn(1, '{count} entry', '{count} entries')).toBe('1 entry');
  expect(tn(12_000, '{count} entry', '{count} entries')).toBe('12,000 entries');
});

test('leaves a placeholder that has no value', () => {
  expect(t('{name} is in {link}', { name: 'Ada' })).toBe('Ada is in {link}');
});

test.each(['{second}', '{first}', '$t(Save)', '$& $$ <b>', ''])('keeps the text %j as it is', (text) => {
  expect(t('{first} and {second}', { first: text, second: 'B' })).toBe(`${text} and B`);
});
