import type { ContentType } from '@platform-cms/core';
import { stageOf } from '../model/contentTypes';
import type { ListQuery } from '../model/screens';

export interface ListArguments extends ListQuery {
  orderBy?: unknown[];
  first?: number;
  skip?: number;
}

export const stageArgument = (type: ContentType) => (type.external ? '' : `stage: ${stageOf(type)}`);

/** The parts of a request that pass on these arguments. It names only those with a value, since a type may lack others. */
export function spellArguments(type: ContentType, variables: ListArguments) {
  const types: Record<keyof ListArguments, string> = {
    where: type.graphql.filter,
    search: 'String',
    layout: 'String',
    locale: 'String',
    orderBy: `[${type.graphql.order}!]`,
    first: 'Int!',
    skip: 'Int',
  };
  const names = (Object.keys(types) as (keyof ListArguments)[]).filter((name) => variables[name] !== undefined);
  return {
    declared: parenthesized(names.map((name) => `$${name}: ${types[name]}`)),
    passed: names.map((name) => `${name}: $${name}`),
    variables: Object.fromEntries(names.map((name) => [name, variables[name]])),
  };
}

/** GraphQL allows no empty parentheses. */
export function parenthesized(parts: string[]) {
  const text = parts.filter(Boolean).join(', ');
  return text && `(${text})`;
}

/** The conditions, narrowed by one more. */
export function narrowed<Query extends ListQuery>(query: Query, condition: object): Query {
  return { ...query, where: query.where ? { and: [query.where, condition] } : condition };
}
