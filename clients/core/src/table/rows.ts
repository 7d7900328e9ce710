import { Decimal } from '../logic/Decimal';
import { areEqual, fromJson, isEmpty, isRecord, own, toText, type Value } from '../logic/values';
import type { TablePage, TableQuery } from './tableStore';

const cell = (row: unknown, column: string) =>
  fromJson(column.split('.').reduce((value, name) => (isRecord(value) ? own(value, name) : undefined), row));

/** Text matches in part and in any case, a list by any of its items, and everything else exactly. */
function matches(value: Value, wanted: Value): boolean {
  if (Array.isArray(value)) return value.some((item) => matches(item, wanted));
  if (typeof value !== 'string' || typeof wanted !== 'string') return areEqual(value, wanted);
  return value.toLocaleLowerCase().includes(wanted.toLocaleLowerCase());
}

function compare(left: Value, right: Value) {
  if (left instanceof Decimal && right instanceof Decimal) return left.compare(right);
  return toText(left).localeCompare(toText(right));
}

/** Filters, sorts and pages rows that are all at hand. Empty cells come last in either direction, as on the server. */
export function pageOf<Row>(all: Row[], { filters, sort, page, pageSize }: TableQuery): TablePage<Row> {
  const conditions = Object.entries(filters);
  const rows = all.filter((row) =>
    conditions.every(([column, wanted]) => matches(cell(row, column), fromJson(wanted))),
  );
  if (sort) {
    rows.sort((one, other) => {
      const left = cell(one, sort.column);
      const right = cell(other, sort.column);
      if (isEmpty(left) || isEmpty(right)) return Number(isEmpty(left)) - Number(isEmpty(right));
      return sort.descending ? compare(right, left) : compare(left, right);
    });
  }
  return { rows: rows.slice((page - 1) * pageSize, page * pageSize), total: rows.length };
}
