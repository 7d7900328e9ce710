import type { Operation } from '@platform-cms/core';
import type { Permission } from '../accessApi';

export const everyType = '*';

export const operationLabels: Record<Operation, string> = {
  READ: 'Read',
  PREVIEW: 'See drafts',
  CREATE: 'Create',
  UPDATE: 'Update',
  PUBLISH: 'Publish',
  DELETE: 'Delete',
};

export const operations = Object.keys(operationLabels) as Operation[];

/** Any write includes seeing drafts, and seeing drafts includes reading. */
function includes(operation: Operation, other: Operation) {
  return operation === other || other === 'READ' || (other === 'PREVIEW' && operation !== 'READ');
}

const withIncluded = (granted: Operation[]) =>
  operations.filter((operation) => granted.some((held) => includes(held, operation)));

export const ownPermission = (permissions: Permission[], type: string) =>
  permissions.find((permission) => permission.type === type);

export function allowedOperations(permissions: Permission[], type: string): Operation[] {
  const permission = ownPermission(permissions, type) ?? ownPermission(permissions, everyType);
  return withIncluded(permission?.operations ?? []);
}

export const withoutOwnPermission = (permissions: Permission[], type: string) =>
  permissions.filter((permission) => permission.type !== type);

/** Granting an operation grants what it includes. Taking one away takes away whatever would include it. */
export function setOperation(permissions: Permission[], type: string, operation: Operation, allowed: boolean) {
  const current = allowedOperations(permissions, type);
  const next = allowed ? withIncluded([...current, operation]) : current.filter((held) => !includes(held, operation));
  return [...withoutOwnPermission(permissions, type), { type, operations: next }];
}

/** A name for a new role that no other has, since saving under a taken name would replace that role. */
export function freeRoleName(title: string, taken: string[]): string {
  const letters = title.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const stem = (letters.match(/[a-z0-9]+/g) ?? ['role']).join('-').slice(0, 40).replace(/-$/, '');
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = `${stem}-${number}`;
  return name;
}
