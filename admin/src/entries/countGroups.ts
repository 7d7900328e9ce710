import type { ContentType, FieldDefinition } from '@platform-cms/core';
import { graphql } from '../api/graphql';
import { isRecord } from '../fields/values';
import type { ListQuery } from '../model/screens';
import { parenthesized, spellArguments, stageArgument } from './listArguments';

/** Stands for the entries that have no value. */
export const noValue = '';

/** A value as text that can be a key: an option's value, or a reference's id. */
export const keyOf = (value: unknown) => String((isRecord(value) ? value.id : value) ?? noValue);

export async function readAggregate<Group>(
  type: ContentType,
  conditions: ListQuery,
  { groupBy, selection }: { groupBy?: string; selection: string },
  signal?: AbortSignal,
) {
  const { declared, passed, variables } = spellArguments(type, conditions);
  const all = parenthesized([...passed, stageArgument(type), groupBy ? `groupBy: [${groupBy}]` : '']);
  const query = `query Aggregate${declared} { groups: ${type.graphql.aggregate}${all} { ${selection} } }`;
  return (await graphql<{ groups: Group[] }>(query, variables, signal)).groups;
}

/** How many entries have each value of a field, by `keyOf` that value. A value that none has is absent. */
export async function countGroups(
  type: ContentType,
  conditions: ListQuery,
  field: FieldDefinition,
  signal?: AbortSignal,
) {
  const selection = `count key { ${field.name} ${field.target ? '{ id }' : ''} }`;
  type Group = { count: number; key: Record<string, unknown> };
  const groups = await readAggregate<Group>(type, conditions, { groupBy: field.name, selection }, signal);
  return new Map(groups.map(({ key, count }) => [keyOf(key[field.name]), count]));
}
