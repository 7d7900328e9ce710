import { createForm, type FormStore, PlatformError, type Timing } from '@platform-cms/core';
import { describe, expect, test, vi } from 'vitest';
import { check, field, formOf, objectOf, withRows } from '../support/definitions';
import { enter, shownCodes } from '../support/stores';

const named = formOf([field('name')], [check('name', 'required'), check('name', 'minLength', 3)]);

describe('when a message shows', () => {
  test.each<[Timing[], boolean[]]>([
    [['change'], [true, true, true]],
    [['blur'], [false, true, true]],
    [['submit'], [false, false, true]],
  ])('on %j', async (validateOn, expected) => {
    const form = createForm(named, { validateOn });
    const name = form.field('name');
    const shown: boolean[] = [];
    for (const step of [() => name.setText('a'), name.blurred, form.submit]) {
      await step();
      shown.push(name.get().errors.length > 0);
      expect(form.get().valid).toBe(false);
    }
    expect(shown).toEqual(expected);
    name.setText('abc');
    expect(shownCodes(name)).toEqual([]);
  });

  test("a check's own timing comes before the form's", () => {
    const rules = [check('name', 'minLength', 3), check('name', 'pattern', '^x', { on: ['change'] })];
    const name = createForm(formOf([field('name')], rules)).field('name');
    name.setText('a');
    expect(shownCodes(name)).toEqual(['pattern']);
  });

  test('an edit elsewhere shows the error that it causes, but not at an empty field that nobody has visited', () => {
    const rules = [
      check('low', 'maximum', undefined, { logic: { var: 'high' } }),
      check('why', 'required', undefined, { when: { var: 'high' } }),
    ];
    const form = createForm(formOf([field('low', 'integer'), field('high', 'integer'), field('why')], rules), {
      values: { low: 5 },
    });
    enter(form, 'high', '4');
    expect([shownCodes(form.field('low')), shownCodes(form.field('why'))]).toEqual([['maximum'], []]);
  });

  test('a warning shows and does not block', async () => {
    const definition = formOf([field('name')], [check('name', 'minLength', 3, { warning: true })]);
    const form = createForm(definition, { values: { name: 'a' }, onSubmit: async () => {} });
    expect(await form.submit()).toBe(true);
    expect(form.field('name').get()).toMatchObject({ errors: [], warnings: [{ message: 'At least 3.' }] });
  });
});

test('dirty, touched and reset', () => {
  const form = createForm(withRows([field('price', 'decimal')]), { values: { price: 7, rows: [{ name: 'a' }] } });
  const changes: (() => () => void)[] = [
    () => {
      enter(form, 'price', '8');
      return () => enter(form, 'price', '7.00');
    },
    () => form.field('rows.0').remove(),
    () => form.field('rows').insert().remove,
  ];
  for (const change of changes) {
    const undo = change();
    expect(form.get().dirty).toBe(true);
    undo();
    expect(form.get()).toMatchObject({ dirty: false, touched: true, valid: true });
  }
  form.reset({ price: 9 });
  enter(form, 'price', 'x');
  form.reset();
  expect(form.get()).toMatchObject({ dirty: false, touched: false, valid: true });
  expect(form.output()).toEqual({ price: 9, rows: [] });
});

test('a row keeps its identity, touched state and errors when it moves, and takes them away when it goes', () => {
  const form = createForm(withRows(), { values: { rows: [{ name: 'a' }, {}] } });
  const name = form.field('rows.1.name');
  name.blurred();
  form.field('rows').move(1, 0);
  expect(form.field('rows.0.name')).toBe(name);
  expect(name.get()).toMatchObject({ touched: true, errors: [{ path: 'rows.0.name', code: 'required' }] });
  expect(form.field('rows.1.name').get()).toMatchObject({ touched: false, errors: [] });
  form.field('rows.0').remove();
  expect(form.get().valid).toBe(true);
});

test('events name their field', () => {
  const form = createForm(named);
  const heard: string[] = [];
  const stops = (['focus', 'change', 'blur'] as const).map((event) =>
    form.on(event, ({ key }) => heard.push(`${event} ${key}`)),
  );
  form.on('action', ({ name }) => heard.push(name));
  form.field('name').focused();
  enter(form, 'name', 'a');
  form.act('preview');
  for (const stop of stops) stop();
  enter(form, 'name', 'b');
  expect(heard).toEqual(['focus name', 'change name', 'blur name', 'preview']);
});

test('output is nested as mutations take it, or flat', () => {
  const blocks = field('parts', 'blocks', { list: true, blocks: ['Quote'] });
  const definition = formOf([blocks, field('secret', 'password'), field('owner', 'text', { readOnly: true })], [], {
    objects: { Quote: objectOf('Quote', [field('text')]) },
  });
  const parts = [{ _key: 'a', _type: 'Quote', text: 'Hi' }];
  const form = createForm(definition, {
    values: { parts: [...parts, { _key: 'b', _type: 'Gone' }], secret: true, owner: 'x' },
  });
  expect(form.output()).toEqual({ parts: [{ _key: 'a', QuoteInput: { text: 'Hi' } }, { _key: 'b' }] });
  form.reset({ parts });
  expect(form.output('flat')).toEqual({ 'parts.0._type': 'Quote', 'parts.0.text': 'Hi', secret: null });
});

describe('loading and submitting', () => {
  const loaded = (form: FormStore) => new Promise((done) => form.subscribe((state) => state.loading || done(state)));

  test('loading starts with the first subscriber, and leaves the form clean', async () => {
    const onLoad = vi.fn(async () => ({ name: 'Ada' }));
    const form = createForm(named, { onLoad });
    expect([form.get().busy, onLoad.mock.calls.length]).toEqual([true, 0]);
    expect(await loaded(form)).toMatchObject({ busy: false, dirty: false, valid: true });
    form.field('name').subscribe(() => {});
    expect(onLoad).toHaveBeenCalledOnce();
  });

  test('a failed load says why', async () => {
    const form = createForm(named, { onLoad: () => Promise.reject(new PlatformError('FORBIDDEN', 'Not yours.')) });
    expect(await loaded(form)).toMatchObject({ errors: [{ message: 'Not yours.' }] });
  });

  test('a retry has the same key, a double click sends once, and the next submission has another key', async () => {
    const onSubmit = vi.fn(async (_: object, __: string) => {}).mockRejectedValueOnce(PlatformError.unreachable());
    const form = createForm({ ...named, locale: 'es' }, { values: { name: 'Ada' }, onSubmit });
    expect(await form.submit()).toBe(false);
    expect(form.get().errors[0]?.message).toMatch(/^No se puede conectar/);
    expect(await Promise.all([form.submit(), form.submit()])).toEqual([true, false]);
    expect(form.get()).toMatchObject({ errors: [], submission: { message: 'Gracias. Se ha enviado.' } });
    await form.submit();
    const [first, second, third] = onSubmit.mock.calls.map(([, key]) => key);
    expect([second === first, third === first, onSubmit.mock.calls.length]).toEqual([true, false, 3]);
  });

  test('a refusal finds its row although that moved meanwhile, and goes when the field changes', async () => {
    const form: FormStore = createForm(withRows(), {
      values: { rows: [{ name: 'a' }, { name: 'b' }] },
      async onSubmit() {
        form.field('rows').move(0, 1);
        throw new PlatformError('VALIDATION', 'No.', [
          { path: 'rows.0.name', code: 'taken', message: 'Taken.' },
          { path: 'elsewhere', code: 'closed', message: 'Closed.' },
        ]);
      },
    });
    await form.submit();
    expect(shownCodes(form.field('rows.1.name'))).toEqual(['taken']);
    expect(form.get()).toMatchObject({ valid: false, errors: [{ code: 'closed' }] });
    form.field('rows.1.name').setText('c');
    expect(form.get()).toMatchObject({ valid: true, errors: [] });
  });
});
