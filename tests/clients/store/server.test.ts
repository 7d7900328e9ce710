import { createForm, type LayoutNode, PlatformError, type Rule } from '@platform-cms/core';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { check, field, formOf, place, serverRule } from '../support/definitions';
import { enter, heldClient, shownCodes } from '../support/stores';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const taken = [{ path: 'name', code: 'taken', message: 'Taken.', check: 'free' }];
const wait = vi.advanceTimersByTimeAsync;

function checked(rule: Partial<Rule<'server'>> = {}) {
  const server = heldClient();
  const definition = formOf(
    [field('name'), field('team'), field('note')],
    [check('name', 'minLength', 2), serverRule('name', rule)],
  );
  const form = createForm(definition, { client: server.client });
  return { ...server, form, name: form.field('name') };
}

describe('a server check', () => {
  test('waits for a pause in typing, and for the local checks to pass', async () => {
    const { name, requests, request } = checked();
    name.setText('a');
    await wait(1000);
    name.setText('ab');
    await wait(299);
    name.setText('abc');
    await wait(299);
    expect([requests.length, name.get().checking]).toEqual([0, true]);
    await wait(1);
    expect(request(0).variables).toMatchObject({ paths: ['name'], data: { name: 'abc' } });
  });

  test('that is answered late does not replace a newer one', async () => {
    const { form, name, request } = checked();
    enter(form, 'name', 'old');
    await wait(300);
    enter(form, 'name', 'new');
    await wait(300);
    await request(1).answer(taken);
    await request(0).answer([]);
    expect(name.get()).toMatchObject({ checking: false, errors: [{ code: 'taken' }] });
  });

  test('runs again for what it depends on, and for nothing else', async () => {
    const { form, name, requests, request } = checked({ dependsOn: ['team'] });
    enter(form, 'name', 'ada');
    await wait(300);
    await request(0).answer(taken);
    enter(form, 'note', 'x');
    await wait(300);
    expect([requests.length, shownCodes(name)]).toEqual([1, ['taken']]);
    enter(form, 'team', 'x');
    await wait(300);
    expect([requests.length, shownCodes(name)]).toEqual([2, []]);
  });

  test.each([
    ['pass', []],
    ['fail', ['unreachable']],
  ] as const)('that cannot be reached can %s, and is tried again on validating', async (unreachable, codes) => {
    const { form, name, request } = checked({ unreachable });
    enter(form, 'name', 'ada');
    await wait(300);
    await request(0).fail(PlatformError.unreachable());
    expect(shownCodes(name)).toEqual(codes);
    const validated = form.validate();
    await request(1).answer([]);
    expect(await validated).toBe(true);
  });

  test('of a translation names its locale', async () => {
    const { form, request } = checked();
    form.setContentLocale('de');
    enter(form, 'name', 'ada');
    await wait(300);
    expect(request(0).variables).toMatchObject({ locale: 'en', contentLocale: 'de' });
  });

  test('of a loaded value, or one timed for submit, waits until the form is validated', async () => {
    const { form, requests, request } = checked({ on: ['submit'] });
    form.reset({ name: 'ada' });
    enter(form, 'name', 'bob');
    await wait(1000);
    expect(requests).toEqual([]);
    const submitted = form.submit();
    await request(0).answer(taken);
    expect([await submitted, requests.length]).toEqual([false, 1]);
  });
});

describe('a stepper', () => {
  const step = (path: string): LayoutNode => ({ kind: 'step', title: path, children: [place(path)] });

  function stepped() {
    const server = heldClient();
    const definition = formOf(
      [field('name'), field('extra'), field('last')],
      [
        check('name', 'required'),
        serverRule('name'),
        { effect: 'hide', target: 'extra', when: { '!': { var: 'last' } } },
        check('extra', 'required'),
      ],
      { layout: [{ kind: 'stepper', children: ['name', 'extra', 'last'].map(step) }] },
    );
    const form = createForm(definition, { client: server.client });
    const [stepper] = form.root.get().layout;
    if (!stepper) throw new Error('There is no stepper.');
    return { ...server, form, stepper, open: () => stepper.get().pages[stepper.get().current]?.node.title };
  }

  test('validates a step, waits for its checks, skips hidden steps, and jumps back to an error', async () => {
    const { form, stepper, open, request } = stepped();
    expect([await stepper.next(), await stepper.select(1), open()]).toEqual([false, false, 'name']);
    expect(shownCodes(form.field('name'))).toEqual(['required']);

    form.field('name').setText('ada');
    const moved = stepper.next();
    expect([stepper.get().busy, open()]).toEqual([true, 'name']);
    await request(0).answer([]);
    expect([await moved, open()]).toEqual([true, 'last']);

    enter(form, 'last', 'x');
    expect(open()).toBe('last');
    expect([await form.submit(), open()]).toEqual([false, 'extra']);
    expect(stepper.get().pages.map((page) => page.get().invalid)).toEqual([false, true, false]);
  });

  test('judges the value that was typed while it waited', async () => {
    const { form, stepper, open, request } = stepped();
    form.field('name').setText('ada');
    const moved = stepper.next();
    form.field('name').setText('bob');
    await request(0).answer([]);
    await request(1).answer(taken);
    expect([await moved, open()]).toEqual([false, 'name']);
  });
});

describe('options from a source', () => {
  const page = (labels: string[], next: string | null = null) => ({
    options: labels.map((label) => ({ value: label.toLowerCase(), label })),
    next,
  });

  async function watched(values: object = {}) {
    const server = heldClient();
    const definition = formOf([field('country'), field('city', 'text', { source: { dependsOn: ['country'] } })]);
    const form = createForm(definition, { client: server.client, values });
    const { options } = form.field('city');
    options.subscribe(() => {});
    await wait(0);
    return { ...server, form, options, labels: () => options.get().options.map(({ label }) => label) };
  }

  test('come in pages, and a failed page can be tried again', async () => {
    const { options, request, labels } = await watched();
    await request(0).answer(page(['Bonn'], 'p2'));
    options.loadMore();
    await request(1).fail(PlatformError.unreachable());
    expect(options.get().failed).toBe(true);
    options.loadMore();
    expect(request(2).variables.after).toBe('p2');
    await request(2).answer(page(['Ulm']));
    expect([labels(), options.get().hasMore]).toEqual([['Bonn', 'Ulm'], false]);
  });

  test('follow the newest search, and what they depend on', async () => {
    const { form, options, request, labels } = await watched();
    options.search('u');
    await wait(200);
    await request(1).answer(page(['Ulm']));
    await request(0).answer(page(['Bonn', 'Ulm']));
    expect(labels()).toEqual(['Ulm']);
    form.prefill({ country: 'FR' });
    expect(labels()).toEqual([]);
    await wait(200);
    expect(request(2).variables).toMatchObject({ search: 'u', data: { country: 'FR' } });
  });

  test('give a loaded value its label', async () => {
    const { options, request } = await watched({ city: 'ulm' });
    expect(request(0).variables.values).toEqual(['ulm']);
    await request(0).answer(page(['Ulm']));
    await request(1).answer(page(['Bonn']));
    expect(options.get().chosen).toMatchObject([{ label: 'Ulm' }]);
  });
});
