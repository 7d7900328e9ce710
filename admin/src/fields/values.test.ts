import { type Field, parseJson, stringifyJson } from '@platform-cms/core';
import { describe, expect, test } from 'vitest';
import { field, formWith, notesField } from '../testing/forms';
import { cellText } from './cells';
import type { Values } from './fieldType';
import { changedFields } from './sameness';
import { defaultValues, newItem, readValues, toInput } from './values';

const { objects } = formWith();

function type(into: Field, typed: unknown) {
  const { data, refusals } = toInput([into], { [into.name]: typed }, objects);
  return refusals.size > 0 ? 'refused' : stringifyJson(data[into.name]);
}

function roundTrip(fields: Field[], json: string) {
  return stringifyJson(toInput(fields, readValues(fields, parseJson(json) as Values, objects), objects).data);
}

describe('typed text', () => {
  test.each([
    ['decimal', 'Decimal', '12345678901234.5678', '12345678901234.5678'],
    ['decimal', 'Decimal', ' +007.50 ', '7.50'],
    ['decimal', 'Decimal', '-.5', '-0.5'],
    ['decimal', 'Decimal', '', 'null'],
    ['decimal', 'Decimal', '1,5', 'refused'],
    ['decimal', 'Decimal', '.', 'refused'],
    ['decimal', 'Decimal', '9'.repeat(30), 'refused'],
    ['integer', 'Long', '9223372036854775807', '9223372036854775807'],
    ['integer', 'Long', '9223372036854775808', 'refused'],
    ['integer', 'Int', '2147483648', 'refused'],
    ['integer', 'Int', '1.5', 'refused'],
    ['float', 'Float', '1e-7', '1e-7'],
    ['float', 'Float', '1e999', 'refused'],
    ['text', 'String', ' 007 ', '" 007 "'],
    ['date', 'Date', '2024-03-10', '"2024-03-10"'],
    ['date', 'Date', 'incomplete', 'refused'],
    ['datetime', 'DateTime', '2024-07-01T09:30', '"2024-07-01T16:30:00.000Z"'],
    ['json', 'JSON', '{ "id": 9007199254740993 }', '{"id":9007199254740993}'],
    ['json', 'JSON', '{ oops', 'refused'],
    ['rating', 'Int', '4', '4'],
  ])('%s (%s) %j is sent as %s', (key, scalar, typed, sent) => {
    expect(type(field('value', key, { scalar }), typed)).toBe(sent);
  });

  test('an empty row is refused, since dropping it would shift the positions in server errors', () => {
    expect(type(field('scores', 'integer', { list: true }), [newItem('1'), newItem('')])).toBe('refused');
  });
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
    const fields = [field('owner', 'reference'), field('owned', 'reverse', { list: true }), field('shape', 'polygon')];
    expect(roundTrip(fields, '{"owner":{"_type":"test.page","id":"7"},"shape":[1]}')).toBe('{"owner":"7"}');
  });

  test('a read-only field is never sent', () => {
    const fields = [field('title', 'text'), field('price', 'decimal', { readOnly: true })];
    expect(roundTrip(fields, '{"title":"Lamp","price":5}')).toBe('{"title":"Lamp"}');
  });

  test('a date is shown as the same day west of UTC', () => {
    expect(cellText('2024-03-10', { field: field('day', 'date'), objects })).toContain('10');
  });
});

test('a new entry starts with the defaults', () => {
  const fields = [field('active', 'boolean', { default: true }), field('count', 'integer', { default: 3 })];
  expect(defaultValues(fields, objects)).toEqual({ active: true, count: '3' });
});

test('only a difference in what would be sent is a change', () => {
  const form = formWith(field('count', 'integer'));
  expect(changedFields(form, { count: '7' }, { count: '07' })).toEqual([]);
  expect(changedFields(form, { count: '' }, { count: 'seven' })).toEqual(form.fields);
});
