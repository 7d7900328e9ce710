import { parseJson } from '@platform-cms/core';
import { expect, test } from 'vitest';
import { plainValue } from './publicProps';

test('modules get plain numbers, and a string where a number would lose digits', () => {
  const answer = parseJson('{ "size": [4.50, 0.0, 1E3], "id": 9007199254740993, "share": 0.1234567890123456789 }');
  expect(plainValue(answer)).toEqual({ size: [4.5, 0, 1000], id: '9007199254740993', share: '0.1234567890123456789' });
});
