import { type Field, type Form, PlatformError } from '@platform-cms/core';
import type { FilterOperator } from '../fields/fieldType';
import { fieldTypeOf } from '../fields/registry';
import { readValues, toInput } from '../fields/values';

export interface Filter {
  field: string;
  operator: string;
  value: string;
}

export const encodeFilter = ({ field, operator, value }: Filter) => `${field}:${operator}${value && `:${value}`}`;

export function decodeFilter(encoded: string): Filter {
  const [field = '', operator = '', ...value] = encoded.split(':');
  return { field, operator, value: value.join(':') };
}

const fixedConditions = new Map<string, object>([
  ['empty', { isNull: true }],
  ['set', { isNull: false }],
  ['yes', { eq: true }],
  ['no', { eq: false }],
] satisfies [FilterOperator, object][]);

export const needsValue = (operator: string) => !fixedConditions.has(operator);

/** The operators that a field offers, with the words for each. */
export function operatorsOf(field: Field): { value: string; label: string }[] {
  if (!field.filterable) return [];
  const all = Object.entries(fieldTypeOf(field).operators ?? {}).map(([value, label]) => ({ value, label }));
  if (!field.list) return all;
  return all
    .filter(({ value }) => !['neq', 'empty', 'set'].includes(value))
    .map(({ value, label }) => ({ value, label: value === 'eq' ? 'include' : `include one that ${label}` }));
}

/** A filter compares with one value, whatever the field's own rules say. */
export const asSingleValue = (field: Field): Field => ({
  ...field,
  list: false,
  localized: false,
  readOnly: false,
  required: true,
});

/** The GraphQL condition for a filter. One that makes no sense is an error, since ignoring it would mislead. */
export function toCondition(filter: Filter, form: Form): object {
  const field = form.fields.find(({ name }) => name === filter.field);
  if (!field || !operatorsOf(field).some(({ value }) => value === filter.operator)) {
    throw new PlatformError('VALIDATION', 'The address holds a filter that this list does not offer.');
  }
  const condition = fixedConditions.get(filter.operator) ?? compare(field, filter);
  return { [field.name]: field.list ? { some: condition } : condition };
}

function compare(field: Field, { operator, value }: Filter): object {
  const single = [asSingleValue(field)];
  const operand = toInput(single, readValues(single, { [field.name]: value }, {}), {}).data[field.name];
  if (operand === null) throw new PlatformError('VALIDATION', `The filter on ${field.label} has no valid value.`);
  return field.target ? { id: { [operator]: operand } } : { [operator]: operand };
}
