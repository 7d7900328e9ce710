import { createForm, type FieldDefinition, type Reaction, type Rule } from '@platform-cms/core';
import { expect, test, vi } from 'vitest';
import { check, field, formOf, objectOf, place, serverRule, withRows } from '../support/definitions';
import { enter, heldClient, shownCodes } from '../support/stores';

const reacting = (fields: FieldDefinition[], reactions: Reaction[], rules: Rule[] = [], values?: object) =>
  createForm(formOf(fields, rules, { reactions }), { values });

const onChange = (source: string, target: string, rest: Partial<Reaction>): Reaction => ({
  on: 'change',
  source,
  target,
  ...rest,
});

test('each kind of event runs its own reactions, once, and the value can be typed over', () => {
  const events = ['focus', 'change', 'blur'] as const;
  const reactions = events.map((on) => ({ on, source: 'name', target: 'log', value: { cat: [{ var: 'log' }, on] } }));
  const form = reacting([field('name'), field('log')], reactions);
  form.field('name').focused();
  enter(form, 'name', 'Ada');
  expect(form.field('log').get()).toMatchObject({ value: 'focuschangeblur', computed: false, dirty: true });

  enter(form, 'log', 'mine');
  expect(form.output()).toEqual({ name: 'Ada', log: 'mine' });
});

test('reactions run in order and see each other, but set off no others', () => {
  const form = reacting(
    [field('a'), field('b'), field('c'), field('d')],
    [
      onChange('a', 'b', { value: { upper: { var: 'a' } } }),
      onChange('a', 'c', { value: { var: 'b' }, when: { '===': [{ var: 'b' }, 'X'] } }),
      onChange('b', 'd', { value: 'set off' }),
    ],
  );
  const changed: string[] = [];
  form.on('change', ({ key }) => changed.push(key));
  form.field('a').setText('x');
  form.field('a').setText('y');
  expect(form.output()).toEqual({ a: 'y', b: 'Y', c: 'X', d: null });
  expect(changed).toEqual(['b', 'c', 'a', 'b', 'a']);
});

test('null clears a value, also a hidden one, and what cannot be typed in is left alone', () => {
  const fields = [
    field('a'),
    field('plain'),
    field('hidden'),
    field('fixed', 'text', { readOnly: true }),
    field('off'),
  ];
  const form = reacting(
    fields,
    fields.slice(1).map(({ name }) => onChange('a', name, { value: null })),
    [
      { effect: 'hide', target: 'hidden' },
      { effect: 'disable', target: 'off' },
    ],
    { plain: '1', hidden: '2', fixed: '3', off: '4' },
  );
  form.field('a').setText('x');
  expect(form.root.entered()).toEqual({ a: 'x', plain: null, hidden: null, fixed: '3', off: '4' });
});

test('a reaction that gives a field the value it has keeps the text that is being typed', () => {
  const form = reacting(
    [field('price', 'decimal')],
    [onChange('price', 'price', { value: { abs: { var: 'price' } } })],
  );
  form.field('price').setText('1.50');
  expect(form.field('price').get().text).toBe('1.50');
});

test('an event inside a list reaches the list, and * is the row that it happened in', () => {
  const definition = withRows([field('count', 'integer'), field('all')], [], [field('copy')]);
  definition.reactions = [
    onChange('rows', 'count', { value: { length: { var: 'rows' } } }),
    onChange('rows.*.name', 'rows.*.copy', { value: { var: 'rows.*.name' } }),
    onChange('all', 'rows.*.amount', { adjust: { tone: 'warning' } }),
  ];
  const form = createForm(definition, { values: { rows: [{}, {}] } });
  form.field('rows.1.name').setText('Second');
  expect(form.values.get()).toMatchObject({ count: 2, rows: [{ copy: null }, { copy: 'Second' }] });

  form.field('rows').insert();
  form.field('all').setText('x');
  expect(form.field('count').get().value).toBe(3);
  expect([0, 1, 2].map((row) => form.field(`rows.${row}.amount`).get().tone)).toEqual(Array(3).fill('warning'));
});

test("a row's own reactions stay in that row, and its adjustments move with it", () => {
  const definition = withRows();
  const reactions = [onChange('name', 'amount', { value: 1, adjust: { width: 25 } })];
  definition.objects.Row = { ...objectOf('Row', [field('name'), field('amount', 'decimal')]), reactions };
  const form = createForm(definition, { values: { rows: [{}, {}] } });
  form.field('rows.0.name').setText('First');
  form.field('rows').move(0, 1);
  expect(form.field('rows.1.amount').get()).toMatchObject({ value: 1, look: { width: 25 } });
  expect(form.field('rows.0.amount').get().look.width).toBeUndefined();
  expect(form.field('rows.0.amount').get().value).toBeNull();
});

test('an adjustment lasts until the same member changes or the form is reset', () => {
  const form = reacting([field('notes', 'text', { rows: 2 })], []);
  const notes = form.field('notes');
  form.adjust({ notes: { rows: 8, tone: 'danger' }, 'no.such.field': { hidden: true } });
  form.adjust({ notes: { tone: 'success', width: 50 } });
  form.reset({ notes: 'saved' }, { notes: 'typed meanwhile' });
  expect(notes.get()).toMatchObject({ tone: 'success', look: { rows: 8, width: 50 } });

  form.reset();
  expect(notes.get()).toMatchObject({ tone: 'neutral', look: { rows: 2 } });
});

test('an adjustment changes neither the verdict nor what is sent', () => {
  const rules: Rule[] = [
    { effect: 'hide', target: 'secret' },
    { effect: 'disable', target: 'locked' },
  ];
  const form = reacting([field('a'), field('b'), field('secret'), field('locked')], [], rules, { a: '1', b: '2' });
  const before = form.evaluate();
  form.adjust({ a: { hidden: true }, b: { disabled: true }, secret: { hidden: false }, locked: { disabled: false } });

  expect(['a', 'secret'].map((name) => form.field(name).get().visible)).toEqual([false, false]);
  expect(['b', 'locked'].map((name) => form.field(name).get().disabled)).toEqual([true, true]);
  expect(form.evaluate()).toEqual(before);
  expect(form.output()).toMatchObject({ a: '1', b: '2' });
});

test('a field that shows an error is drawn and enabled, with its section, until it is mended and left', async () => {
  const layout = [{ kind: 'section' as const, children: [place('rows')] }];
  const form = createForm({ ...withRows(), layout }, { values: { rows: [{}] } });
  const name = form.field('rows.0.name');
  const drawing = () => [form.root.get().layout[0]?.get().visible, name.get().visible, !name.get().disabled];
  form.adjust({ rows: { hidden: true, disabled: true } });
  expect(drawing()).toEqual([false, false, false]);

  expect(await form.validate()).toBe(false);
  expect(drawing()).toEqual([true, true, true]);
  name.setText('A');
  expect(shownCodes(name)).toEqual([]);
  expect(drawing()).toEqual([true, true, true]);
  name.blurred();
  expect(drawing()).toEqual([false, false, false]);
});

test('a keystroke notifies only the fields that it changes, however often a reaction repeats itself', () => {
  const form = reacting(
    [field('a'), field('b'), field('c')],
    [onChange('a', 'b', { value: 'same', adjust: { rows: 4, tone: 'primary' } })],
  );
  form.field('a').setText('x');
  const listener = vi.fn();
  for (const store of [form.field('b'), form.field('c'), form.root]) store.subscribe(listener);
  listener.mockClear();
  form.field('a').setText('xy');
  expect(listener).not.toHaveBeenCalled();
});

test('a field that is out of scope is read by rules, but neither checked nor sent', async () => {
  const away = { readOnly: true, outOfScope: true };
  const definition = formOf(
    [
      field('name'),
      field('grade', 'text', { ...away, options: [] }),
      field('rows', 'object', { ...away, list: true, object: 'Row' }),
    ],
    [
      { effect: 'show', target: 'name', when: { '===': [{ var: 'grade' }, 'A'] } },
      serverRule('grade'),
      check('grade', 'minLength', 5),
    ],
    { layout: [place('name')], objects: withRows().objects },
  );
  const { client, requests } = heldClient();
  const form = createForm(definition, { client, values: { name: 'Ada', grade: 'A', rows: [{}] } });
  expect(await form.validate()).toBe(true);
  expect(form.evaluate().required).toEqual([]);
  expect(form.output()).toEqual({ name: 'Ada' });
  expect(requests).toEqual([]);
});
