import { ExactNumber, type FieldDefinition, parseJson, stringifyJson, UnreadableText } from '@platform-cms/core';
import { describe, expect, test } from 'vitest';
import { cellText } from '../fields/cells';
import type { Values } from '../fields/fieldType';
import { changedFields } from '../fields/sameness';
import { readValues } from '../fields/values';
import { field, formWith, notesField } from '../testing/forms';
import { openEntry } from './editorState';
import { toInput } from './input';

const { objects } = formWith();

function roundTrip(fields: FieldDefinition[], json: string) {
  return stringifyJson(toInput(fields, readValues(fields, parseJson(json) as Values, objects), objects).data);
}

test('unreadable text and an empty row are refused at their paths', () => {
  const fields = [field('count', 'integer'), field('scores', 'integer', { list: true })];
  const values = {
    count: new UnreadableText('seven'),
    scores: [
      { key: 'a', value: 1 },
      { key: 'b', value: null },
    ],
  };
  expect(toInput(fields, values, objects).refusals.map(({ path }) => path)).toEqual(['count', 'scores.b']);
});

describe('stored values', () => {
  test('an untouched instant keeps its fraction and its place in a repeated hour', () => {
    const json = '{"at":"2024-11-03T09:30:00.1234567Z"}';
    expect(roundTrip([field('at', 'datetime')], json)).toBe(json);
  });

  test('blocks keep their keys at every depth, and an unknown block is sent as its key alone', () => {
    const stored = `{"notes":[
      {"_type":"test.note","_key":"a","text":"Hi","replies":[{"_type":"test.note","_key":"b","text":null}]},
      {"_type":"gone.block","_key":"c"}]}`;
    expect(JSON.parse(roundTrip([notesField], stored))).toEqual({
      notes: [
        { _key: 'a', testNote: { text: 'Hi', replies: [{ _key: 'b', testNote: { replies: [] } }] } },
        { _key: 'c' },
      ],
    });
  });

  test('references become ids, and fields that cannot be edited are never sent', () => {
    const fields = [
      field('owner', 'reference', { target: 'test.page' }),
      field('owned', 'reverse', { list: true, target: 'test.page', via: 'owner' }),
      field('shape', 'polygon'),
    ];
    expect(roundTrip(fields, '{"owner":{"_type":"test.page","id":"7"},"shape":[1]}')).toBe('{"owner":"7"}');
  });

  test('a read-only field is never sent', () => {
    const fields = [field('title', 'text'), field('price', 'decimal', { readOnly: true })];
    expect(roundTrip(fields, '{"title":"Lamp","price":5}')).toBe('{"title":"Lamp"}');
  });

  test('a stored password is not sent back', () => {
    expect(roundTrip([field('secret', 'password')], '{"secret":true}')).toBe('{}');
  });

  test('a date is shown as the same day west of UTC', () => {
    expect(cellText('2024-03-10', { field: field('day', 'date'), objects })).toContain('10');
  });
});

test('a new entry starts with the defaults', () => {
  const fields = [field('active', 'boolean', { default: true }), field('count', 'integer', { default: 3 })];
  expect(openEntry(formWith(...fields), []).values).toEqual({ active: true, count: 3 });
});

test('only a difference in what would be sent is a change', () => {
  const form = formWith(field('price', 'decimal'));
  expect(changedFields(form, { price: new ExactNumber('7.50') }, { price: 7.5 })).toEqual([]);
  expect(changedFields(form, { price: 70 }, { price: 7 })).toEqual(form.fields);
  expect(changedFields(form, { price: null }, { price: new UnreadableText('seven') })).toEqual(form.fields);
});
