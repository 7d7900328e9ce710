import { createForm, evaluate, type Rule } from '@platform-cms/core';
import { expect, test, vi } from 'vitest';
import { check, field, formOf, objectOf, withRows } from '../support/definitions';
import { enter } from '../support/stores';

const on = field('on', 'boolean');
const when = { var: 'on' };

test('a hidden field is neither judged nor sent, and has its text when it is shown again', () => {
  const form = createForm(formOf([on, field('count', 'integer')], [{ effect: 'show', target: 'count', when }]), {
    values: { on: true },
  });
  enter(form, 'count', 'many');
  form.prefill({ on: false });
  expect([form.get().valid, form.output()]).toEqual([true, { on: false }]);
  form.prefill({ on: true });
  expect([form.get().valid, form.field('count').get().text]).toEqual([false, 'many']);
});

test('a forced value is not sent, and stays when its rule ends', () => {
  const form = createForm(formOf([on, field('city')], [{ effect: 'set', target: 'city', when, value: 'Oslo' }]));
  enter(form, 'city', 'Rome');
  form.prefill({ on: true });
  expect(form.field('city').get()).toMatchObject({ text: 'Oslo', computed: true, readOnly: true });
  expect(form.output()).toEqual({ on: true });
  form.prefill({ on: false });
  expect(form.output()).toEqual({ on: false, city: 'Oslo' });
});

test('a field that is disabled again returns to its loaded value, but only if it was disabled then', () => {
  const definition = formOf([on, field('note')], [{ effect: 'enable', target: 'note', when }]);
  const noteAfterEditing = (enabledAtLoad: boolean) => {
    const form = createForm(definition, { values: { on: enabledAtLoad, note: 'loaded' } });
    form.prefill({ on: true, note: 'typed' });
    form.prefill({ on: false });
    return form.output().note;
  };
  expect([noteAfterEditing(false), noteAfterEditing(true)]).toEqual(['loaded', 'typed']);
});

test('a disabled default is left to the server, unless it replaces a loaded value', () => {
  const definition = formOf(
    [on, field('ticket', 'text', { default: 'T-1' })],
    [{ effect: 'enable', target: 'ticket', when }],
  );
  expect(createForm(definition).output()).toEqual({ on: null });
  const form = createForm(definition, { values: { on: true, ticket: 'T-9' } });
  form.prefill({ ticket: 'T-1', on: false });
  expect(form.output()).toEqual({ on: false, ticket: 'T-1' });
});

test('an absent object is created with its defaults once it is required', () => {
  const objects = { Address: objectOf('Address', [field('country', 'text', { default: 'NO' })]) };
  const address = field('address', 'object', { object: 'Address' });
  const form = createForm(formOf([on, address], [check('address', 'required', undefined, { when })], { objects }));
  expect(form.output().address).toBeNull();
  form.prefill({ on: true });
  expect(form.output().address).toEqual({ country: 'NO' });
});

test("a row's share of the sum over all rows is no cycle", () => {
  const total = { sum: { map: [{ var: 'rows' }, { var: 'amount' }] } };
  const share: Rule = { effect: 'set', target: 'rows.*.share', value: { '/': [{ var: 'rows.*.amount' }, total] } };
  const definition = withRows([], [share], [field('share', 'decimal')]);
  const form = createForm(definition, { values: { rows: [{ amount: 1 }, { amount: 3 }] } });
  form.field('rows').move(0, 1);
  form.field('rows').insert({ amount: 4, share: 1 });
  expect(form.values.get()).toMatchObject({ rows: [{ share: 0.375 }, { share: 0.125 }, { share: 0.5 }] });
});

test('a keystroke reaches only its field and the fields that depend on it', () => {
  const double = { '*': [{ var: 'rows.0.amount' }, 2] };
  const form = createForm(
    withRows([field('double', 'decimal'), field('other')], [{ effect: 'set', target: 'double', value: double }]),
    {
      values: { rows: [{}, {}] },
    },
  );
  form.field('rows.0.amount').setText('1');
  const heard = vi.fn();
  for (const path of ['', 'rows', 'rows.0', 'rows.0.name', 'rows.0.amount', 'rows.1.amount', 'double', 'other']) {
    form.field(path).subscribe(() => heard(path));
  }
  form.subscribe(() => heard('the form'));
  heard.mockClear();
  form.field('rows.0.amount').setText('12');
  expect(heard.mock.calls.flat().sort()).toEqual(['double', 'rows.0.amount']);
});

test('the app may set only the context values that the form declares', () => {
  const value = { cat: [{ var: '$context.role' }, '/', { var: '$context.plan' }] };
  const definition = formOf([field('seen')], [{ effect: 'set', target: 'seen', value }], {
    context: { role: 'guest', plan: 'free' },
    clientContext: ['plan'],
  });
  const form = createForm(definition);
  form.setContext({ role: 'administrator', plan: 'gold' });
  expect(form.values.get()).toEqual({ seen: 'guest/gold' });
});

test('messages can be overridden, and write numbers as the locale does', () => {
  const definition = formOf([field('size', 'decimal')], [check('size', 'maximum', 12345.5)], {
    format: { decimal: ',', group: '.', date: 'dd.MM.yyyy' },
  });
  const { errors } = evaluate(definition, { size: 20000 }, { messages: { maximum: '{label} bis {limit} {other}' } });
  expect(errors).toMatchObject([{ path: 'size', message: 'Size bis 12.345,5 {other}', data: { limit: 12345.5 } }]);
});

test('a read-only form shows what was stored rather than what the rules would give today', () => {
  const definition = formOf(
    [on, field('age', 'integer'), field('extra'), field('unused')],
    [
      { effect: 'set', target: 'age', value: 31 },
      { effect: 'show', target: 'extra', when },
      { effect: 'show', target: 'unused', when },
    ],
  );
  const form = createForm(definition, { values: { age: 30, extra: 'kept' }, readOnly: true });
  expect(form.evaluate()).toMatchObject({ values: { age: 30, extra: 'kept' }, hidden: ['unused'] });
});
