import { type ContentType, type FormDefinition, stringifyJson } from '@platform-cms/core';
import { isRecord } from '../fields/values';
import { t } from '../i18n/t';
import { fieldNamed, type TypeModel } from '../model/typeModel';
import { type Filter, operatorsOf, toCondition } from './filters';
import { sortPathsOf, toOrderBy } from './sorting';

/** The value of a field of the type `query`. */
export interface SavedQuery {
  type: string;
  where?: object;
  orderBy?: unknown[];
  first?: number;
}

export function readQuery(value: unknown): SavedQuery | undefined {
  if (!isRecord(value) || typeof value.type !== 'string') return undefined;
  const { type, where, orderBy, first } = value;
  return {
    type,
    where: isRecord(where) ? where : undefined,
    orderBy: orderBy ? [orderBy].flat() : undefined,
    first: first ? Number(first) : undefined,
  };
}

/** The conditions that must all hold. */
export const conditionsOf = ({ where = {} }: Pick<SavedQuery, 'where'>): object[] =>
  Object.entries(where).flatMap(([name, condition]) =>
    name === 'and' && Array.isArray(condition) ? condition : { [name]: condition },
  );

export const whereOfAll = (conditions: object[]) => (conditions.length > 1 ? { and: conditions } : conditions[0]);

const operandIn = (condition: unknown): unknown =>
  isRecord(condition) && Object.keys(condition).length === 1 ? operandIn(Object.values(condition)[0]) : condition;

/** The list's filter that gives this condition. Nothing for one that only the API can express. */
export function filterOf(condition: object, form: FormDefinition): Filter | undefined {
  const field = fieldNamed({ form }, Object.keys(condition)[0]);
  if (!field) return undefined;
  const value = String(operandIn(condition));
  const candidates = operatorsOf(field).map(({ value: operator }) => ({ field: field.name, operator, value }));
  return candidates.find((filter) => {
    try {
      return stringifyJson(toCondition(filter, form)) === stringifyJson(condition);
    } catch {
      // The operand does not suit this operator.
      return false;
    }
  });
}

interface Order {
  /** Tells it from the others. */
  value: string;
  label: string;
  orderBy?: unknown[];
}

const orderWith = (label: string, orderBy?: unknown[]): Order => ({ value: stringifyJson(orderBy), label, orderBy });

/** The orders that the type's list offers, and the query's own, which is among them. */
export function ordersOf(model: TypeModel, types: ContentType[], query: SavedQuery) {
  const paths = sortPathsOf(model, model.screens.lists[0], types);
  const offered = [...paths.keys()].flatMap((key) => {
    const label = fieldNamed(model, key)?.label ?? t('Updated');
    return [
      orderWith(t('{label}, ascending', { label }), toOrderBy({ sort: { key, descending: false }, paths })),
      orderWith(t('{label}, descending', { label }), toOrderBy({ sort: { key, descending: true }, paths })),
    ];
  });
  const all = [orderWith(t('Default order')), ...offered];
  const own = orderWith(t('An order set through the API'), query.orderBy);
  const chosen = all.find(({ value }) => value === own.value);
  return chosen ? { all, chosen } : { all: [...all, own], chosen: own };
}
