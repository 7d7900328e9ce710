import { ExactNumber, type FormDefinition } from '@platform-cms/core';
import { expect, test } from 'vitest';
import { findClashes } from '../conflicts/merge';
import { EntryForm } from '../edit/EntryForm';
import { openEntry } from '../edit/editorState';
import { patchesOf } from '../edit/patches';
import { entryWith, field, formWith, locales, notesField, noteWith } from '../testing/forms';
import { recover, type Unsaved, unsavedOf } from './unsaved';

const codes = locales.map(({ code }) => code);

const open = (form: FormDefinition, version: number, ...answers: object[]) =>
  openEntry(
    form,
    answers.map((answer) => entryWith(answer, version)),
  );

/** Edits a form, and gives what the browser would keep of that. */
function shelve(form: FormDefinition, opened: ReturnType<typeof open>, edit: (entryForm: EntryForm) => void) {
  const entryForm = new EntryForm(form, locales, opened, 0);
  edit(entryForm);
  const text = JSON.stringify(unsavedOf(form, entryForm.get(), opened.values, codes) ?? null);
  return { text, unsaved: JSON.parse(text) as Unsaved, state: entryForm.get() };
}

test('every language comes back, with moved blocks, cleared translations and every digit', () => {
  const form = formWith(field('title', 'text', { localized: true }), field('amount', 'decimal'), notesField);
  const opened = open(
    form,
    1,
    { title: 'Tide', notes: [noteWith('a', 'One'), noteWith('b', 'Two')] },
    { title: 'Flut', notes: [noteWith('a', 'Eins'), noteWith('b', null)] },
  );
  const { unsaved, state } = shelve(form, opened, (entryForm) => {
    const at = entryForm.store.field;
    at('amount').setText('12345678901234567.891');
    at('notes').move(0, 1);
    entryForm.showLocale(1);
    at('title').setValue(null);
    at('notes.0.text').setText('Zwei');
  });

  const recovered = recover(form, unsaved, opened, codes) ?? opened;
  expect(recovered.values.amount).toEqual(new ExactNumber('12345678901234567.891'));
  expect(patchesOf(form, recovered, locales)).toEqual(patchesOf(form, state, locales));
  expect(patchesOf(form, recovered, locales).patches).toMatchObject([{ locale: 'de', data: { title: null } }]);
});

test('half a date comes back as it was typed', () => {
  const form = formWith(field('day', 'date'));
  const opened = open(form, 1, {});
  const { unsaved } = shelve(form, opened, ({ store }) => store.field('day').setText('3/10/'));
  const { store } = new EntryForm(form, locales, recover(form, unsaved, opened, codes) ?? opened, 0);
  expect(store.field('day').get().text).toBe('3/10/');
});

test('a password is never kept, at any depth, and a stored one stays', () => {
  const pin = field('pin', 'password');
  const form = formWith(pin, field('login', 'object', { object: 'login' }));
  form.objects.login = formWith(field('user', 'text'), pin);
  const opened = open(form, 1, { pin: true, login: { user: 'a', pin: true } });
  const typePins = ({ store }: EntryForm) => store.prefill({ pin: 'secret', 'login.pin': 'secret' });
  expect(shelve(form, opened, typePins).unsaved).toBeNull();

  const { text, unsaved } = shelve(form, opened, (entryForm) => {
    typePins(entryForm);
    entryForm.store.field('login.user').setText('ada');
  });
  expect(text).not.toContain('secret');
  expect(recover(form, unsaved, opened, codes)?.values).toEqual({ pin: true, login: { user: 'ada', pin: true } });
});

const plain = formWith(field('title', 'text'), field('body', 'text'));
const myTitle = shelve(plain, open(plain, 1, { title: 'Old', body: 'Old' }), ({ store }) =>
  store.prefill({ title: 'Mine' }),
).unsaved;

test("someone else's save of other fields is merged", () => {
  const recovered = recover(plain, myTitle, open(plain, 2, { title: 'Old', body: 'Theirs' }), codes);
  expect(recovered).toMatchObject({ entry: { _meta: { version: 2 } }, values: { title: 'Mine', body: 'Theirs' } });
});

test("someone else's save of the same field leaves the editor on the old version, to choose", () => {
  const now = open(plain, 2, { title: 'Theirs', body: 'Theirs' });
  const { entry, saved, values } = recover(plain, myTitle, now, codes) ?? now;
  expect(entry?._meta.version).toBe(1);
  expect(findClashes(plain, { base: saved, mine: values, theirs: now.saved })).toMatchObject([
    { path: 'title', mine: 'Mine', theirs: 'Theirs' },
  ]);
});

test('nothing comes back when the save went through after all', () => {
  expect(recover(plain, myTitle, open(plain, 2, { title: 'Mine', body: 'Old' }), codes)).toBeUndefined();
});

test.each([
  ['another type', field('title', 'integer')],
  ['become a list', field('title', 'text', { list: true })],
  ['become read-only', field('title', 'text', { readOnly: true })],
  ['gone', field('other', 'text')],
])('a field that has %s since is left as it is stored', (_, changed) => {
  const form = formWith(changed);
  expect(recover(form, myTitle, open(form, 1, {}), codes)).toBeUndefined();
});

test('rubbish in the storage is ignored', () => {
  const rubbish = JSON.parse('{ "mine": { "title": { "json": "{", "type": "text" } } }');
  expect(recover(plain, rubbish, open(plain, 1, {}), codes)).toBeUndefined();
});
