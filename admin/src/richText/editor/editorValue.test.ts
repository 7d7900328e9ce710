import { expect, test } from 'vitest';
import { fromEditor, toEditor, toFieldValue } from './editorValue';
import { splitMergedCells } from './mergedCells';
import { schemaFor } from './schema';

const span = (text: string, ...marks: string[]) => ({ _type: 'span', _key: `s${text}`, text, marks });
const paragraph = (_key: string, ...children: object[]) => ({
  _type: 'block',
  _key,
  style: 'normal',
  markDefs: [],
  children,
});
const cell = (_key: string, more = {}) => ({ _type: 'cell', _key, value: [paragraph('p', span(_key))], ...more });
const row = (_key: string, ...cells: object[]) => ({ _type: 'row', _key, cells });

const unusual = [
  {
    ...paragraph('a', span('one', 'glow', 'out', 'note'), { _type: 'mention', _key: 'm', text: '@ada' }),
    style: 'lead',
    listItem: 'task',
    level: 2,
    align: 'end',
    markDefs: [
      { _type: 'externalLink', _key: 'out', href: 'https://example.com', blank: true },
      { _type: 'comment', _key: 'note', body: 'Check' },
    ],
  },
  { _type: 'code', _key: 'b', code: 'one\n  two', language: 'sh', filename: 'run.sh' },
  { _type: 'gallery', _key: 'c', children: [{ url: '/a' }] },
  { _type: 'table', _key: 'd', rows: [{ _type: 'tableRow', cells: ['plain'] }] },
  { _type: 'table', _key: 'e', rows: [row('r', cell('x', { value: [{ _type: 'table', _key: 'inner', rows: [] }] }))] },
  { _type: 'block', _key: 'f', children: 'broken' },
];

test('whatever is stored comes back out of the editor’s form', () => {
  expect(toEditor(unusual).map(fromEditor)).toEqual(unusual);
});

test('the schema grows by what the text uses, and an annotation’s key is no decorator', () => {
  const { styles, lists, decorators, block } = schemaFor(toEditor(unusual));
  expect(styles).toContainEqual({ name: 'lead' });
  expect(lists).toContainEqual({ name: 'task' });
  expect(decorators).toContainEqual({ name: 'glow' });
  expect(decorators).not.toContainEqual({ name: 'out' });
  expect(block?.fields?.map(({ name }) => name)).toContain('align');
});

test('a text without content is null, and empty lines count only before content', () => {
  const empty = paragraph('e', span(' '));
  const rule = { _type: 'horizontal-rule', _key: 'r' };
  expect(toFieldValue([empty])).toBeNull();
  expect(toFieldValue([empty, rule, empty])).toEqual({ json: [empty, rule] });
});

test('splitting merged cells leaves each text in its column', () => {
  const rows = splitMergedCells({
    rows: [row('1', cell('a', { colSpan: 2, rowSpan: 2 }), cell('b')), row('2', cell('c'))],
  });
  const empty = { value: [] };
  expect(rows).toMatchObject([{ cells: [cell('a'), empty, cell('b')] }, { cells: [empty, empty, cell('c')] }]);
  expect(JSON.stringify(rows)).not.toContain('Span');
});
