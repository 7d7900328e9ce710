import { expect, test } from 'vitest';
import type { Permission } from '../accessApi';
import { allowedOperations, fieldAccessOf, freeRoleName, setFieldAccess, setOperation } from './permissions';

const canUpdateAll: Permission[] = [{ type: '*', operations: ['UPDATE'] }];

test('a type follows the default, and a write includes reading drafts', () => {
  expect(allowedOperations(canUpdateAll, 'a.b')).toEqual(['READ', 'PREVIEW', 'UPDATE']);
});

test('taking drafts away takes writing away, for that type alone', () => {
  const permissions = setOperation(canUpdateAll, 'a.b', 'PREVIEW', false);
  expect(allowedOperations(permissions, 'a.b')).toEqual(['READ']);
  expect(allowedOperations(permissions, 'a.c')).toContain('UPDATE');
});

test('letting a role submit a form does not let it read what others submitted', () => {
  const permissions = setOperation([], 'a.form', 'CREATE', true, true);
  expect(permissions).toEqual([{ type: 'a.form', operations: ['CREATE'] }]);
  expect(allowedOperations(permissions, 'a.form', true)).toEqual(['CREATE']);
});

test('an empty row denies everything rather than following the default', () => {
  expect(allowedOperations(setOperation(canUpdateAll, 'a.b', 'READ', false), 'a.b')).toEqual([]);
});

test('limiting a field keeps the operations, and changing an operation keeps the limit', () => {
  const limited = setFieldAccess(canUpdateAll, 'a.b', 'price', 'hidden');
  expect(allowedOperations(limited, 'a.b')).toContain('UPDATE');
  expect(fieldAccessOf(setOperation(limited, 'a.b', 'PURGE', true), 'a.b', 'price')).toBe('hidden');
  expect(fieldAccessOf(setFieldAccess(limited, 'a.b', 'price', 'readOnly'), 'a.b', 'price')).toBe('readOnly');
});

test.each([
  ['Rédacteur en chef', 'redacteur-en-chef'],
  ['Editor', 'editor-2'],
  ['編集者', 'role'],
])('the role %s is named %s', (title, name) => {
  expect(freeRoleName(title, ['editor'])).toBe(name);
});
