import { expect, test } from 'vitest';
import type { Action, Screens } from '../model/screens';
import { actionsAt, pageAction, selectionActions, splitOverflow } from './offered';

const action = (name: string, more: Partial<Action> = {}): Action => ({
  name,
  label: name,
  tone: 'neutral',
  target: 'entry',
  scopes: ['INDEX', 'VIEW', 'EDIT'],
  positions: ['top', 'row'],
  ...more,
});
const withForm = { mutation: 'run', input: { form: 'shop.form', graphqlType: 'Input', prefilled: true, page: true } };
const screensOf = (...actions: Action[]) => ({ actions }) as Screens;
const names = (actions: Action[]) => actions.map(({ name }) => name);

test('an action appears where its scopes and positions say, but not on the screen that it leads to', () => {
  const screens = screensOf(
    action('edit'),
    action('archive', { positions: ['footer'], bulkMutation: 'archiveAll' }),
    action('print', { scopes: ['VIEW'], bulkMutation: 'printAll' }),
    action('report', { target: 'list' }),
  );
  expect(names(actionsAt(screens, 'entry', 'VIEW', 'top'))).toEqual(['edit', 'print']);
  expect(names(actionsAt(screens, 'entry', 'EDIT', 'top'))).toEqual([]);
  expect(names(actionsAt(screens, 'entry', 'EDIT', 'footer'))).toEqual(['archive']);
  expect(names(actionsAt(screens, 'list', 'INDEX', 'top'))).toEqual(['report']);
  expect(names(selectionActions(screens))).toEqual(['archive']);
});

test('an input form takes the place of a screen only for its own kind of target', () => {
  const screens = screensOf(action('add', { target: 'list' }), action('edit', withForm), action('move', withForm));
  expect(pageAction(screens, 'ADD')).toBeUndefined();
  expect(pageAction(screens, 'EDIT')?.name).toBe('edit');
  expect(pageAction(screens, 'EDIT', 'move')?.name).toBe('move');
  expect(pageAction(screens, 'INDEX', 'move')).toBeUndefined();
});

test('primary actions stay buttons and dangerous ones overflow first, each in their order', () => {
  const actions = [action('a', { tone: 'danger' }), action('b'), action('c'), action('d', { tone: 'primary' })];
  const items = actions.map((one) => ({ action: one }));
  const { buttons, overflow } = splitOverflow(items, 2);
  expect(names(buttons.map((item) => item.action))).toEqual(['b', 'd']);
  expect(names(overflow.map((item) => item.action))).toEqual(['a', 'c']);
});
