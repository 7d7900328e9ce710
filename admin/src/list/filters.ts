import {
  type ContentType,
  evaluate,
  type FieldDefinition,
  type FormDefinition,
  PlatformError,
} from '@platform-cms/core';
import type { ContentSearch } from '../app/contentSearch';
import type { FilterOperator } from '../fields/fieldType';
import { fieldTypeOf } from '../fields/registry';
import { t } from '../i18n/t';
import type { TypeModel } from '../model/typeModel';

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

/** A list matches when one of its items does. */
const listOperators: Partial<Record<FilterOperator, string>> = {
  eq: t('include'),
  contains: t('include one that contains'),
  startsWith: t('include one that starts with'),
  gte: t('include one from'),
  lte: t('include one up to'),
  yes: t('include one that is on'),
  no: t('include one that is off'),
};

/** The operators that a field offers, with the words for each. */
export function operatorsOf(field: FieldDefinition): { value: string; label: string }[] {
  if (!field.filterable) return [];
  const all = Object.entries(fieldTypeOf(field).operators ?? {}).map(([value, label]) => ({ value, label }));
  if (!field.list) return all;
  return all.flatMap(({ value }) => {
    const label = listOperators[value as FilterOperator];
    return label ? [{ value, label }] : [];
  });
}

/** The fields that a list can be filtered by, for someone who may read these types. */
export const filterableFields = ({ form, screens }: Pick<TypeModel, 'form' | 'screens'>, readable: ContentType[]) =>
  form.fields.filter(
    (field) =>
      screens.indexFields.includes(field.name) &&
      operatorsOf(field).length > 0 &&
      (!field.target || readable.some(({ name }) => name === field.target)),
  );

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
        label: t('Value'),
        type,
        scalar,
        currency,
        target,
        sortable,
        filterable,
        options: offered,
      },
    ],
    rules: [{ effect: 'check', target: 'value', keyword: 'required', code: 'empty', message: t('Enter a value.') }],
    reactions: [],
    layout: [{ kind: 'field', path: 'value' }],
    validateOn: ['submit'],
  };
}

/** The GraphQL condition for a filter. One that makes no sense is an error, since ignoring it would mislead. */
export function toCondition(filter: Filter, form: FormDefinition): object {
  const field = form.fields.find(({ name }) => name === filter.field);
  if (!field || !operatorsOf(field).some(({ value }) => value === filter.operator)) {
    throw new PlatformError('VALIDATION', t('The address holds a filter that this list does not offer.'));
  }
  const condition = fixedConditions.get(filter.operator) ?? compare(form, field, filter);
  return { [field.name]: field.list ? { some: condition } : condition };
}

function compare(form: FormDefinition, field: FieldDefinition, { operator, value }: Filter): object {
  const { values, errors } = evaluate(operandForm(form, field), { value });
  if (errors.length > 0)
    throw new PlatformError('VALIDATION', t('The filter on {label} has no valid value.', { label: field.label }));
  const operand = values.value;
  return field.target ? { id: { [operator]: operand } } : { [operator]: operand };
}

/** All of an address's filters as one condition. */
export function whereOf({ filter = [], status }: ContentSearch, form: FormDefinition): object | undefined {
  const conditions = filter.map((encoded) => toCondition(decodeFilter(encoded), form));
  if (status) conditions.push({ _meta: { status: { eq: status.toUpperCase() } } });
  return conditions.length > 1 ? { and: conditions } : conditions[0];
}
