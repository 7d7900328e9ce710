import { expect, test } from 'vitest';
import { ExactNumber, parseJson, stringifyJson } from './json';

test.each(['12345678901234.5678', '9223372036854775807', '1.50', '-0.0000001', '1e400'])(
  '%s keeps its digits',
  (digits) => {
    const json = `{"value":[${digits}]}`;
    expect(stringifyJson(parseJson(json))).toBe(json);
    expect(parseJson(digits)).toBeInstanceOf(ExactNumber);
  },
);

test('numbers that JavaScript prints unchanged stay plain', () => {
  expect(parseJson('[3, -2.5, 0]')).toEqual([3, -2.5, 0]);
});

test('keys with a meaning in JavaScript are ordinary data', () => {
  const json = '{"__proto__":{"a":1},"isLosslessNumber":true,"value":"x"}';
  expect(stringifyJson(parseJson(json))).toBe(json);
});
