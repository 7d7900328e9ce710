import type { Client } from '../client';
import type { FormDefinition } from '../definition';

/** Fetches a form's definition. `scope` is `ADD` unless it is given. */
export async function loadForm(
  client: Client,
  name: string,
  options: { locale?: string; scope?: 'INDEX' | 'ADD' | 'VIEW' | 'EDIT' } = {},
): Promise<FormDefinition> {
  const query = `query Form($name: String!, $scope: Scope! = ADD, $locale: String) {
    form(name: $name, scope: $scope, locale: $locale)
  }`;
  return (await client.request<{ form: FormDefinition }>(query, { name, ...options })).form;
}
