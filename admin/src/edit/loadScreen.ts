import { type ContentType, type FieldDefinition, type FormDefinition, parseJson } from '@platform-cms/core';
import { graphql } from '../api/graphql';
import type { Values } from '../fields/fieldType';
import { holdsObjects } from '../fields/values';
import type { LoadedScreen, Scope, Screens } from '../model/screens';

/** What the type's load hooks make of a screen. `search` is the query of its address. */
export async function loadScreen(
  type: ContentType,
  screens: Screens,
  scope: Scope,
  id: string | undefined,
  search: URLSearchParams,
): Promise<LoadedScreen> {
  if (!screens.loads.includes(scope)) return {};
  const { loaded } = await graphql<{ loaded: LoadedScreen | null }>(
    `query LoadScreen($type: String!, $scope: Scope!, $id: ID, $parameters: JSON) {
      loaded: loadScreen(type: $type, scope: $scope, id: $id, parameters: $parameters)
    }`,
    { type: type.name, scope, id, parameters: Object.fromEntries(search) },
  );
  return loaded ?? {};
}

const writtenAsJson = ['Int', 'Long', 'Decimal', 'Float', 'Boolean', 'JSON'];

function readText(text: string, { scalar = '' }: FieldDefinition) {
  try {
    return writtenAsJson.includes(scalar) ? parseJson(text) : text;
  } catch {
    // The form shows the text, with its advice on what to type.
    return text;
  }
}

/** The values that an address gives as `set.FIELD=value`. A list takes the parameter several times. */
export function prefilledValues({ fields }: FormDefinition, search: URLSearchParams): Values {
  const given = fields
    .filter((field) => search.has(`set.${field.name}`))
    .filter((field) => !field.readOnly && !field.via && !holdsObjects(field) && field.type !== 'password')
    .map((field) => {
      const values = search.getAll(`set.${field.name}`).map((text) => readText(text, field));
      return [field.name, field.list ? values : values[0]];
    });
  return Object.fromEntries(given);
}
