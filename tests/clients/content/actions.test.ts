import {
  type ActionHost,
  createRegistry,
  defaultEnvironment,
  type Item,
  runActions,
  systemLogic,
} from '@platform-cms/core/content';
import { afterEach, expect, test, vi } from 'vitest';
import { always, never, system } from '../support/content';

const registry = createRegistry([systemLogic]);
const action = (name: string, fields: object = {}) => system(`action.${name}`, fields);
const toast = (message: string) => action('toast', { message });
const page = { _type: 'system.route', _path: '/about' };

afterEach(() => vi.useRealTimers());

function start(steps: Item[], own: Partial<ActionHost> = {}) {
  const calls: unknown[][] = [];
  const record =
    (name: string) =>
    (...values: unknown[]) =>
      calls.push([name, ...values]);
  const host: ActionHost = {
    environment: () => defaultEnvironment,
    navigate: record('navigate'),
    back: record('back'),
    openUrl: record('openUrl'),
    showPage: record('showPage'),
    toast: record('toast'),
    alert: record('alert'),
    refresh: record('refresh'),
    toggleTheme: record('toggleTheme'),
    ...own,
  };
  return { calls, messages: () => calls.map((call) => call[1]), done: runActions(registry, steps, host) };
}

test.each<[string, object, unknown[]]>([
  ['navigate', { route: page, path: '/ignored' }, ['navigate', '/about', { replace: false }]],
  ['navigate', { path: '/news', replace: true }, ['navigate', '/news', { replace: true }]],
  ['back', {}, ['back']],
  ['openUrl', { url: 'https://example.com', newTab: true }, ['openUrl', 'https://example.com', { newTab: true }]],
  ['dialog', { route: page }, ['showPage', '/about', 'center']],
  ['drawer', { route: page, side: 'START' }, ['showPage', '/about', 'start']],
  ['drawer', { route: page, side: 'END' }, ['showPage', '/about', 'end']],
  ['toast', { message: 'Saved', tone: 'SUCCESS' }, ['toast', 'Saved', 'success']],
  ['alert', { title: 'Mind', message: 'The gap' }, ['alert', 'The gap', 'Mind']],
  ['refresh', {}, ['refresh']],
  ['toggleTheme', {}, ['toggleTheme']],
  ['conditional', { cases: [{ when: always, actions: [action('back')] }], otherwise: [toast('no')] }, ['back']],
  ['conditional', { cases: [{ when: never, actions: [toast('no')] }], otherwise: [action('back')] }, ['back']],
])('%s %j', async (name, fields, call) => {
  const { calls, done } = start([action(name, fields)]);
  await done;
  expect(calls).toEqual([call]);
});

test('a step waits for a delay, and for an alert to be dismissed', async () => {
  vi.useFakeTimers();
  let dismiss = () => {};
  const steps = [toast('one'), action('delay', { milliseconds: 500 }), toast('two'), action('alert'), toast('three')];
  const { messages, done } = start(steps, { alert: () => new Promise<void>((resolve) => (dismiss = resolve)) });

  await vi.advanceTimersByTimeAsync(499);
  expect(messages()).toEqual(['one']);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(messages()).toEqual(['one', 'two']);
  dismiss();
  await done;
  expect(messages()).toEqual(['one', 'two', 'three']);
});

test('a condition sees what an earlier step changed', async () => {
  let environment = defaultEnvironment;
  const cases = [{ when: system('condition.theme', { theme: 'DARK' }), actions: [toast('dark')] }];
  const { messages, done } = start([action('toggleTheme'), action('conditional', { cases })], {
    environment: () => environment,
    toggleTheme: () => (environment = { ...environment, theme: 'dark' }),
  });
  await done;
  expect(messages()).toEqual(['dark']);
});

const endless = action('conditional', {});
Object.assign(endless, { otherwise: [endless] });

test.each<[Item, string]>([
  [{ _type: 'gone.step' }, 'The step "gone.step" failed: No feature of this renderer declares it.'],
  [action('conditional', { otherwise: [{ _type: 'gone.step' }] }), 'The step "gone.step" failed'],
  [action('dialog', { route: null }), 'Its page is missing, or is not published.'],
  [action('navigate', { path: '//example.com' }), 'Its page is missing'],
  [action('openUrl', { url: 'javascript:alert(1)' }), 'is not safe'],
  [endless, 'Steps nest at most 24 deep.'],
])('a step that fails ends the run and says why (%#)', async (step, reason) => {
  const { messages, done } = start([toast('before'), step, toast('after')]);
  await expect(done).rejects.toThrow(reason);
  expect(messages()).toEqual(['before']);
});
