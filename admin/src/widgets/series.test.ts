import { parseJson } from '@platform-cms/core';
import { expect, test } from 'vitest';
import { seriesOf } from './series';
import type { Point } from './widgetApi';

test('a slice without a hue gets one that no other has', () => {
  const points: Point[] = [
    { key: 'a', label: 'A', value: 1 },
    { key: 'b', label: 'B', value: 2, hue: 'indigo' },
    { key: null, label: '', value: 3 },
  ];
  const series = seriesOf({ kind: 'donut' }, points);
  expect(new Set(series.map(({ fill }) => fill)).size).toBe(3);
  expect(series[2]?.label).toBe('No value');
});

test('a figure keeps all its digits, and a missing one is not zero', () => {
  const points = parseJson(
    '[{"key":"a","label":"A","value":12345678901234567.89},{"key":"b","label":"B","value":null}]',
  );
  const series = seriesOf({ kind: 'line', currency: 'USD' }, points as Point[]);
  expect(series.map(({ text }) => text)).toEqual(['$12,345,678,901,234,567.89', '–']);
  expect(series[1]?.value).toBeNull();
});
