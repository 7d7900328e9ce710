import type { ContentType, FieldDefinition } from '@platform-cms/core';
import { graphql } from '../../api/graphql';
import { stageOf } from '../../model/contentTypes';

export const measureLabels = { sum: 'Sum', avg: 'Average', min: 'Minimum', max: 'Maximum' };
export type Measure = keyof typeof measureLabels;

export type SummaryGroup = { count: number } & Partial<Record<Measure | 'key', Record<string, unknown>>>;

const numberScalars = ['Int', 'Long', 'Decimal', 'Float'];
const timeScalars = ['Date', 'Time', 'DateTime'];

/** What can be worked out from a field's values. */
export function measuresOf({ sortable, scalar = '' }: FieldDefinition): Measure[] {
  if (sortable && numberScalars.includes(scalar)) return ['sum', 'avg', 'min', 'max'];
  return sortable && timeScalars.includes(scalar) ? ['min', 'max'] : [];
}

/** A unique field is left out, since each of its groups would hold one entry. */
export function canGroupBy(field: FieldDefinition, readableTypes: ContentType[]) {
  if (field.target) return !field.via && readableTypes.some(({ name }) => name === field.target);
  const isPlainList = field.list && field.filterable && field.scalar !== undefined && field.type !== 'multiline';
  return !field.unique && (field.sortable || isPlainList);
}

export interface ListConditions {
  where?: object;
  search?: string;
  locale?: string;
}

export async function summarize(
  type: ContentType,
  conditions: ListConditions,
  { groupBy, measured }: { groupBy?: FieldDefinition; measured?: FieldDefinition },
  signal: AbortSignal,
) {
  const key = groupBy ? `key { ${groupBy.name} ${groupBy.target ? '{ id _title }' : ''} }` : '';
  const measures = measured ? measuresOf(measured).map((measure) => `${measure} { ${measured.name} }`) : [];
  const { groups } = await graphql<{ groups: SummaryGroup[] }>(
    `query Summary($where: ${type.graphql.filter}, $search: String, $locale: String) {
      groups: ${type.graphql.aggregate}(
        where: $where, search: $search, locale: $locale, stage: ${stageOf(type)}
        ${groupBy ? `groupBy: [${groupBy.name}]` : ''}
      ) { count ${key} ${measures.join(' ')} }
    }`,
    { ...conditions },
    signal,
  );
  return groups;
}
