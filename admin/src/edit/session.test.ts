import type { ContentType, FormDefinition } from '@platform-cms/core';
import { expect, test } from 'vitest';
import type { Screens } from '../model/screens';
import { entryWith, field, formWith, locales } from '../testing/forms';
import { type Opening, servesForEditing } from './opening';
import { patchesOf } from './patches';
import { startSession } from './session';

const type = { name: 'test.page', singleton: false } as ContentType;

const screensWith = (...builtIns: string[]) =>
  ({ actions: builtIns.map((name) => ({ name, builtIn: true })), loads: [] }) as unknown as Screens;

function start(form: FormDefinition, given: Partial<Opening>, query = '') {
  const search = new URLSearchParams(query);
  const opening: Opening = {
    screens: screensWith('add', 'edit'),
    scope: 'ADD',
    form,
    stored: [],
    loaded: {},
    search,
    ...given,
  };
  const session = startSession(type, opening, locales);
  const { entryForm } = session;
  const patches = () => patchesOf(form, entryForm.get(), locales, entryForm.lockedPaths(), 'source' in given).patches;
  return { ...session, patches };
}

test("a new entry starts with a hook's values, and over those the address's, each read as its type", () => {
  const form = formWith(
    field('title', 'text'),
    field('count', 'integer'),
    field('open', 'boolean'),
    field('tags', 'text', { list: true }),
    field('pin', 'password'),
  );
  const loaded = { values: { title: 'From the hook', count: 1 } };
  const query = 'set.count=7&set.open=true&set.tags=1&set.tags=b&set.pin=1234&set.unknown=x';
  expect(start(form, { loaded }, query).patches()).toEqual([
    { locale: 'en', data: { title: 'From the hook', count: 7, open: true, tags: ['1', 'b'], pin: null } },
  ]);
});

test('a starting value is sent although a hook disables its field, or only another language is typed in', () => {
  const form = formWith(field('title', 'text', { localized: true }), field('desk', 'text', { default: 'Any' }));
  const loaded = { values: { title: 'Tide', desk: 'Night' }, fields: { desk: { disabled: true } } };
  const { entryForm, patches } = start(form, { loaded });
  entryForm.showLocale(1);
  entryForm.store.field('title').setText('Flut');
  expect(entryForm.store.field('desk').get().disabled).toBe(true);
  expect(patches()).toEqual([
    { locale: 'en', data: { title: 'Tide', desk: 'Night' } },
    { locale: 'de', data: { title: 'Flut' } },
  ]);
});

test("a hook's values are unsaved changes to a stored entry", () => {
  const form = formWith(field('title', 'text'), field('seen', 'boolean'));
  const given = { scope: 'EDIT' as const, stored: [entryWith({ title: 'Kept' })], loaded: { values: { seen: true } } };
  expect(start(form, given, 'set.title=Ignored').patches()).toEqual([{ locale: 'en', data: { seen: true } }]);
});

test('a copy lacks unique values, ignores the values for new entries, and sends only its changes', () => {
  const form = formWith(field('title', 'text'), field('body', 'text'), field('code', 'text', { unique: true }));
  const source = [entryWith({ title: 'First', body: 'Same', code: 'A' })];
  const { entryForm, patches, copy } = start(form, { source, loaded: { values: { body: 'Suggested' } } });
  expect(entryForm.store.output()).toEqual({ title: 'First', body: 'Same', code: null });
  expect(copy?.emptied).toMatchObject([{ name: 'code' }]);
  entryForm.store.field('title').setText('Second');
  expect(patches()).toEqual([{ locale: 'en', data: { title: 'Second' } }]);
});

test("a copy takes a hook's suggestion for a unique field", () => {
  const form = formWith(field('code', 'text', { unique: true }));
  const given = { source: [entryWith({ code: 'A' })], loaded: { values: { code: 'B' } } };
  expect(start(form, given).patches()).toEqual([{ locale: 'en', data: { code: 'B' } }]);
});

test('an entry is read-only when the built-in edit is not listed, or its rule does not hold', () => {
  const readOnly = (screens: Screens, _actions: string[]) =>
    start(formWith(), { screens, scope: 'EDIT', stored: [entryWith({ _actions })] }).readOnly;
  expect(readOnly(screensWith('edit'), ['edit'])).toBe(false);
  expect(readOnly(screensWith('edit'), [])).toBe(true);
  expect(readOnly(screensWith('add'), ['edit'])).toBe(true);
});

test('the form that made an entry is kept only when editing it needs no other', () => {
  const form = formWith(field('title', 'text'));
  const byScope: FormDefinition = {
    ...form,
    rules: [{ effect: 'hide', target: 'title', when: { var: '$context.scope' } }],
  };
  expect(servesForEditing(start(form, {}), { ...form })).toBe(true);
  expect(servesForEditing(start(form, {}), formWith(field('title', 'text', { readOnly: true })))).toBe(false);
  expect(servesForEditing(start(byScope, {}), byScope)).toBe(false);
});
