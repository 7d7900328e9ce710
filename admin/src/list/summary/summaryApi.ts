import type { ContentType, FieldDefinition } from '@platform-cms/core';
import { readAggregate } from '../../entries/countGroups';
import { t } from '../../i18n/t';
import type { ListQuery } from '../../model/screens';

export const measureLabels = { sum: t('Sum'), avg: t('Average'), min: t('Minimum'), max: t('Maximum') };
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

export function summarize(
  type: ContentType,
  conditions: ListQuery,
  { groupBy, measured }: { groupBy?: FieldDefinition; measured?: FieldDefinition },
  signal: AbortSignal,
) {
  const key = groupBy ? `key { ${groupBy.name} ${groupBy.target ? '{ id _title }' : ''} }` : '';
  const measures = measured ? measuresOf(measured).map((measure) => `${measure} { ${measured.name} }`) : [];
  const selection = `count ${key} ${measures.join(' ')}`;
  return readAggregate<SummaryGroup>(type, conditions, { groupBy: groupBy?.name, selection }, signal);
}
