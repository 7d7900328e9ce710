import type { Operation } from '@platform-cms/core';
import { t } from '../../i18n/t';
import type { Permission } from '../accessApi';

export const everyType = '*';

export const operationLabels: Record<Operation, string> = {
  READ: t('Read'),
  PREVIEW: t('See drafts'),
  CREATE: t('Create'),
  UPDATE: t('Update'),
  PUBLISH: t('Publish'),
  DELETE: t('Delete'),
  PURGE: t('Empty trash'),
};

export const operations = Object.keys(operationLabels) as Operation[];

/** Any write includes seeing drafts, and seeing drafts includes reading. Submitting a form includes nothing. */
function includes(operation: Operation, other: Operation, isForm: boolean) {
  if (isForm && operation === 'CREATE') return other === operation;
  return operation === other || other === 'READ' || (other === 'PREVIEW' && operation !== 'READ');
}

const withIncluded = (granted: Operation[], isForm: boolean) =>
  operations.filter((operation) => granted.some((held) => includes(held, operation, isForm)));

export const ownPermission = (permissions: Permission[], type: string) =>
  permissions.find((permission) => permission.type === type);

const grantedOperations = (permissions: Permission[], type: string) =>
  (ownPermission(permissions, type) ?? ownPermission(permissions, everyType))?.operations ?? [];

export const allowedOperations = (permissions: Permission[], type: string, isForm = false) =>
  withIncluded(grantedOperations(permissions, type), isForm);

export const withoutOwnPermission = (permissions: Permission[], type: string) =>
  permissions.filter((permission) => permission.type !== type);

/** Changes a type's own permission. A type that had none starts from the default's operations. */
function amend(permissions: Permission[], type: string, changes: Partial<Permission>): Permission[] {
  const own = ownPermission(permissions, type) ?? { type, operations: grantedOperations(permissions, type) };
  return [...withoutOwnPermission(permissions, type), { ...own, ...changes }];
}

/** Granting an operation grants what it includes. Taking one away takes away whatever would include it. */
export function setOperation(
  permissions: Permission[],
  type: string,
  operation: Operation,
  allowed: boolean,
  isForm = false,
) {
  const current = allowedOperations(permissions, type, isForm);
  const next = allowed
    ? withIncluded([...current, operation], isForm)
    : current.filter((held) => !includes(held, operation, isForm));
  return amend(permissions, type, { operations: next });
}

export const fieldAccessLabels = { full: t('Full'), readOnly: t('Read-only'), hidden: t('Hidden') };
export type FieldAccess = keyof typeof fieldAccessLabels;

export function fieldAccessOf(permissions: Permission[], type: string, field: string): FieldAccess {
  const own = ownPermission(permissions, type);
  if (own?.hiddenFields?.includes(field)) return 'hidden';
  return own?.readOnlyFields?.includes(field) ? 'readOnly' : 'full';
}

export function setFieldAccess(permissions: Permission[], type: string, field: string, access: FieldAccess) {
  const own = ownPermission(permissions, type);
  const listed = (names: string[] | undefined, level: FieldAccess) => [
    ...(names ?? []).filter((name) => name !== field),
    ...(access === level ? [field] : []),
  ];
  return amend(permissions, type, {
    hiddenFields: listed(own?.hiddenFields, 'hidden'),
    readOnlyFields: listed(own?.readOnlyFields, 'readOnly'),
  });
}

export function limitedFieldCount(permissions: Permission[], type: string) {
  const { hiddenFields = [], readOnlyFields = [] } = ownPermission(permissions, type) ?? {};
  return new Set([...hiddenFields, ...readOnlyFields]).size;
}

/** A name for a new role that no other has, since saving under a taken name would replace that role. */
export function freeRoleName(title: string, taken: string[]): string {
  const letters = title.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const stem = (letters.match(/[a-z0-9]+/g) ?? ['role']).join('-').slice(0, 40).replace(/-$/, '');
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = `${stem}-${number}`;
  return name;
}
