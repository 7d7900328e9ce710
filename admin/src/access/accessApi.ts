import type { Operation } from '@platform-cms/core';
import { queryOptions } from '@tanstack/react-query';
import { graphql } from '../api/graphql';
import { queryClient } from '../api/queryClient';

export interface User {
  id: string;
  email: string;
  name: string;
  role: string;
  lockedOut: boolean;
  createdAt: string;
}

export interface Permission {
  /** A content type's name, or `*` for every type that has no permission of its own. */
  type: string;
  operations: Operation[];
  /** Names of top-level fields. The permission for `*` has none. */
  hiddenFields?: string[];
  readOnlyFields?: string[];
}

export interface Role {
  name: string;
  title: string;
  description: string | null;
  builtIn: boolean;
  permissions: Permission[];
}

export interface ApiKey {
  id: string;
  name: string;
  role: string;
  prefix: string;
  createdAt: string;
  revokedAt: string | null;
}

export interface Access {
  users: User[];
  roles: Role[];
  apiKeys: ApiKey[];
}

export const administratorRole = 'administrator';

export const roleTitle = (roles: Role[], name: string) => roles.find((role) => role.name === name)?.title ?? name;

// One query serves all three pages, because each shows something of the other two.
export const accessQuery = queryOptions({
  queryKey: ['access'],
  queryFn: () =>
    graphql<Access>(`query Access {
      users { id email name role lockedOut createdAt }
      roles { name title description builtIn permissions { type operations hiddenFields readOnlyFields } }
      apiKeys { id name role prefix createdAt revokedAt }
    }`),
});

async function change<Data>(mutation: string, variables: Record<string, unknown>) {
  const data = await graphql<Data>(mutation, variables);
  // Not awaited: people who change their own account may have to sign in again before it answers.
  void queryClient.invalidateQueries(accessQuery);
  return data;
}

export type Account = Record<'name' | 'email' | 'role' | 'password', string>;

export const createUser = (account: Account) =>
  change(
    `mutation CreateUser($email: String!, $name: String!, $role: String!, $password: String!) {
      createUser(email: $email, name: $name, role: $role, password: $password) { id }
    }`,
    account,
  );

export const updateUser = (id: string, changes: Partial<Account> & { unlock?: boolean }) =>
  change(
    `mutation UpdateUser($id: ID!, $email: String, $name: String, $role: String, $password: String, $unlock: Boolean) {
      updateUser(id: $id, email: $email, name: $name, role: $role, password: $password, unlock: $unlock) { id }
    }`,
    { id, ...changes },
  );

export const deleteUser = (id: string) => change('mutation DeleteUser($id: ID!) { deleteUser(id: $id) }', { id });

export const saveRole = (role: Omit<Role, 'builtIn'>) =>
  change(
    `mutation SaveRole($name: String!, $title: String!, $description: String, $permissions: [PermissionInput!]!) {
      saveRole(name: $name, title: $title, description: $description, permissions: $permissions) { name }
    }`,
    role,
  );

export const deleteRole = (name: string) =>
  change('mutation DeleteRole($name: String!) { deleteRole(name: $name) }', { name });

/** Gives the new key's secret, which the server never shows again. */
export async function createApiKey(key: { name: string; role: string }): Promise<string> {
  const data = await change<{ createApiKey: { secret: string } }>(
    'mutation CreateApiKey($name: String!, $role: String!) { createApiKey(name: $name, role: $role) { secret } }',
    key,
  );
  return data.createApiKey.secret;
}

export const revokeApiKey = (id: string) =>
  change('mutation RevokeApiKey($id: ID!) { revokeApiKey(id: $id) { id } }', { id });
