import { createForm, formatOf, type Json, stringifyJson } from '@platform-cms/core';
import { describe, expect, test } from 'vitest';
import { field, formOf } from '../support/definitions';
import { enter, shownCodes } from '../support/stores';

function read(locale: string, type: string, text: string) {
  const form = createForm(formOf([field('value', type)]), { format: formatOf(locale) });
  enter(form, 'value', text);
  if (form.get().valid) return stringifyJson(form.output().value);
  expect(form.field('value').get()).toMatchObject({ text, errors: [{ code: 'type' }] });
  return 'refused';
}

test.each([
  ['de', 'decimal', '1.234,50', '1234.5'],
  ['de', 'decimal', ' 1\u00a0234 ,5 ', '1234.5'],
  ['de', 'decimal', '1.234', '1234'],
  ['de', 'decimal', '1.5', 'refused'],
  ['de', 'decimal', '0.123', 'refused'],
  ['de', 'decimal', '1,234.50', 'refused'],
  ['en', 'decimal', '12,5', 'refused'],
  ['en', 'decimal', '1 5', 'refused'],
  ['en', 'decimal', '12,345,678,901,234.5678', '12345678901234.5678'],
  ['en', 'decimal', '\u2212 .5', '-0.5'],
  ['en', 'decimal', '.', 'refused'],
  ['en', 'decimal', '9'.repeat(30), 'refused'],
  ['en', 'decimal', '  ', 'null'],
  ['fr', 'decimal', '1\u202f234,5', '1234.5'],
  ['de-CH', 'decimal', "1'234.5", '1234.5'],
  ['en-IN', 'integer', '12,34,567', '1234567'],
  ['ar-EG', 'integer', '٤٢', '42'],
  ['en', 'integer', '+007', '7'],
  ['en', 'integer', '1.5', 'refused'],
  ['en', 'integer', '2147483648', 'refused'],
  ['en', 'float', '1e-3', '0.001'],
  ['en', 'float', '1e999', 'refused'],
  ['de', 'date', '10.3.2024', '"2024-03-10"'],
  ['de', 'date', ' 10. 03. 2024', '"2024-03-10"'],
  ['de', 'date', '10032024', '"2024-03-10"'],
  ['de', 'date', '2024-03-10', '"2024-03-10"'],
  ['de', 'date', '10.3.24', 'refused'],
  ['de', 'date', '30.2.2024', 'refused'],
  ['en-US', 'date', '3/10/2024', '"2024-03-10"'],
  ['en-US', 'date', '10.3.2024', 'refused'],
  ['ja', 'date', '2024/3/10', '"2024-03-10"'],
  ['en', 'time', '9:05', '"09:05:00"'],
  ['en', 'datetime', '2024-07-01T09:30', '"2024-07-01T16:30:00Z"'],
  ['en', 'json', '{ "id": 9007199254740993 }', '{"id":9007199254740993}'],
  ['en', 'json', '{ oops', 'refused'],
  ['en', 'text', ' 007 ', '" 007 "'],
])('in %s, the %s %j is %s', (locale, type, text, sent) => {
  expect(read(locale, type, text)).toBe(sent);
});

test('half a date is no error until the field is left, and a whole one is then written out', () => {
  const definition = formOf([field('day', 'date')], [], {
    locale: 'de',
    format: formatOf('de'),
    validateOn: ['change'],
  });
  const day = createForm(definition).field('day');
  day.setText('10.3.');
  expect(shownCodes(day)).toEqual([]);
  day.blurred();
  expect(day.get().errors[0]?.message).toBe('Geben Sie Tag, Monat und Jahr ein, etwa 25.03.2024.');
  day.setText('10.3.2024');
  expect(day.get()).toMatchObject({ text: '10.3.2024', errors: [] });
  day.blurred();
  expect(day.get().text).toBe('10.03.2024');
});

describe('a format', () => {
  /** Presses keys in a text box, where < is Backspace and [ is the left arrow. Gives the text with | at the caret. */
  function press(format: Json, keys: string) {
    const store = createForm(formOf([field('value')], [{ effect: 'format', target: 'value', value: format }])).field(
      'value',
    );
    const box = {
      value: '',
      selectionStart: 0,
      setSelectionRange: (start: number) => void Object.assign(box, { selectionStart: start }),
    };
    for (const key of keys) {
      const caret = box.selectionStart;
      const isBack = key === '<' || key === '[';
      box.selectionStart += isBack ? -1 : 1;
      if (key === '[') continue;
      box.value = (isBack ? box.value.slice(0, caret - 1) : box.value.slice(0, caret) + key) + box.value.slice(caret);
      store.input(box);
      expect(store.get().text).toBe(box.value);
    }
    return `${box.value.slice(0, box.selectionStart)}|${box.value.slice(box.selectionStart)}`;
  }
  const mask = { mask: [{ var: '$value' }, '(###) ###-##'] };

  test.each<[string, Json, string, string]>([
    ['applies as one types', mask, '5551234', '(555) 123-4|'],
    ['keeps the caret beside its digit', mask, '55123[[[[9', '(551) 9|23'],
    ['lets its own marks be deleted', mask, '5551<<<<', '(55|'],
    ['lets a space be typed', { trim: { var: '$value' } }, 'a b', 'a b|'],
    ['changes case in the middle', { upper: { var: '$value' } }, 'a-c[[b', 'AB|-C'],
  ])('%s', (_, format, keys, expected) => {
    expect(press(format, keys)).toBe(expected);
  });
});
