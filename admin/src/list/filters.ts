import { evaluate, type FieldDefinition, type FormDefinition, PlatformError } from '@platform-cms/core';
import type { FilterOperator } from '../fields/fieldType';
import { fieldTypeOf } from '../fields/registry';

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
export function operatorsOf(field: FieldDefinition): { value: string; label: string }[] {
  if (!field.filterable) return [];
  const all = Object.entries(fieldTypeOf(field).operators ?? {}).map(([value, label]) => ({ value, label }));
  if (!field.list) return all;
  return all
    .filter(({ value }) => !['neq', 'empty', 'set'].includes(value))
    .map(({ value, label }) => ({ value, label: value === 'eq' ? 'include' : `include one that ${label}` }));
}

/** A form that asks only for the `value` to compare with, whatever the field's own rules say. */
export function operandForm(form: FormDefinition, field: FieldDefinition): FormDefinition {
  const { type, scalar, currency, target, options, sortable, filterable } = field;
  const traits = { list: false, required: false, readOnly: false, localized: false, unique: false };
  const offered = type === 'enum' ? options?.map((option) => ({ ...option, disabled: false })) : undefined;
  return {
    ...form,
    fields: [
      {
        ...traits,
        name: 'value',
        label: 'Value',
        type,
        scalar,
        currency,
        target,
        sortable,
        filterable,
        options: offered,
      },
    ],
    rules: [{ effect: 'check', target: 'value', keyword: 'required', code: 'empty', message: 'Enter a value.' }],
    layout: [{ kind: 'field', path: 'value' }],
    validateOn: ['submit'],
  };
}

/** The GraphQL condition for a filter. One that makes no sense is an error, since ignoring it would mislead. */
export function toCondition(filter: Filter, form: FormDefinition): object {
  const field = form.fields.find(({ name }) => name === filter.field);
  if (!field || !operatorsOf(field).some(({ value }) => value === filter.operator)) {
    throw new PlatformError('VALIDATION', 'The address holds a filter that this list does not offer.');
  }
  const condition = fixedConditions.get(filter.operator) ?? compare(form, field, filter);
  return { [field.name]: field.list ? { some: condition } : condition };
}

function compare(form: FormDefinition, field: FieldDefinition, { operator, value }: Filter): object {
  const { values, errors } = evaluate(operandForm(form, field), { value });
  if (errors.length > 0) throw new PlatformError('VALIDATION', `The filter on ${field.label} has no valid value.`);
  const operand = values.value;
  return field.target ? { id: { [operator]: operand } } : { [operator]: operand };
}
