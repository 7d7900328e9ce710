import { expect, test } from 'vitest';
import { passagesOf } from './passages';

const span = (text: string, ...marks: string[]) => ({ _type: 'span', text, marks });
const cell = (text: string) => ({ value: [{ _type: 'block', children: [span(text)] }] });

test('every kind of block reads as words', () => {
  const markDefs = [{ _type: 'link', _key: 'k', href: '/map' }];
  const json = [
    { _type: 'block', listItem: 'bullet', level: 2, markDefs, children: [span('The ', 'k'), span('map', 'k', 'em')] },
    { _type: 'image', alt: 'A bay' },
    { _type: 'table', rows: [{ cells: [cell('a'), cell('b')] }] },
    { _type: 'gone', secret: { deep: 1 } },
  ];
  const words = passagesOf({ json }, {}).map(({ text }) => text);
  expect(words.join('')).toBe('    • The map (/map)\n[Image: A bay]\na | b\n[Unknown block]');
});

test('a comparison can tell what has the same words and another form', () => {
  const of = (block: object) => passagesOf({ json: [block] }, {});
  const text = (...marks: string[]) => of({ _type: 'block', children: [span('word', ...marks)] });
  expect(text('strong')).not.toEqual(text());
  expect(text('strong', 'em')).toEqual(text('em', 'strong'));
  expect(of({ _type: 'image', asset: { _ref: 'a' } })).not.toEqual(of({ _type: 'image', asset: { _ref: 'b' } }));
});

test('each level of a list counts by itself', () => {
  const item = (level: number) => ({ _type: 'block', listItem: 'number', level });
  const words = passagesOf({ json: [item(1), item(2), item(1), { _type: 'block' }, item(1)] }, {});
  expect(words.map(({ text }) => text.trim()).filter(Boolean)).toEqual(['1.', '1.', '2.', '1.']);
});
