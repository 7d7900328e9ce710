import type { Json } from '../definition';
import { ExactNumber, jsonNumber } from '../json';
import { Decimal } from './Decimal';

/** A value as rules see it. An object's members may be getters, which are worked out only when they are read. */
export type Value = null | boolean | string | Decimal | Value[] | Members;

export interface Members {
  [name: string]: Value;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  !Array.isArray(value) &&
  !(value instanceof Decimal || value instanceof ExactNumber);

/** Never reads what a record inherits, such as `constructor`. */
export const own = <Member>(record: Record<string, Member>, name: string) =>
  Object.hasOwn(record, name) ? record[name] : undefined;

export const mapMembers = <From, To>(record: Record<string, From>, map: (member: From) => To) =>
  Object.fromEntries(Object.entries(record).map(([name, member]) => [name, map(member)]));

export function fromJson(json: unknown): Value {
  if (typeof json === 'string' || typeof json === 'boolean' || json instanceof Decimal) return json;
  if (typeof json === 'number' || json instanceof ExactNumber) return Decimal.parse(String(json));
  if (Array.isArray(json)) return json.map(fromJson);
  return isRecord(json) ? mapMembers(json, fromJson) : null;
}

export function toJson(value: Value): Json {
  if (value instanceof Decimal) return jsonNumber(String(value));
  if (Array.isArray(value)) return value.map(toJson);
  return isRecord(value) ? mapMembers(value, toJson) : value;
}

export const isEmpty = (value: unknown) => value === null || value === '' || (Array.isArray(value) && !value.length);

export const isTruthy = (value: Value) =>
  value instanceof Decimal ? value.sign !== 0 : value !== false && !isEmpty(value);

/** A text that is the same for equal values, and for no others. */
export function fingerprint(value: Value): string {
  if (value instanceof Decimal) return String(value);
  if (Array.isArray(value)) return `[${value.map(fingerprint)}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(([name, member]) => `${JSON.stringify(name)}:${fingerprint(member)}`);
  return `{${members.sort()}}`;
}

/** It stops at the first difference, since a long text is compared at every key. */
export function areEqual(left: Value, right: Value | undefined): boolean {
  if (left === right) return true;
  if (left instanceof Decimal) return right instanceof Decimal && String(left) === String(right);
  if (Array.isArray(left)) {
    return Array.isArray(right) && left.length === right.length && left.every((item, at) => areEqual(item, right[at]));
  }
  if (!isRecord(left) || !isRecord(right)) return false;
  const members = Object.entries(left);
  return (
    members.length === Object.keys(right).length &&
    members.every(([name, member]) => areEqual(member, own(right, name)))
  );
}

export const distinct = (items: Value[]) => [...new Map(items.map((item) => [fingerprint(item), item])).values()];

export function toNumber(value: Value | undefined) {
  if (typeof value === 'string') return Decimal.parse(value);
  return value instanceof Decimal ? value : null;
}

/** Null unless it is a whole number within the bounds. */
export function toInteger(value: Value | undefined, least = 1 - 2 ** 31, most = 2 ** 31 - 1) {
  const number = value instanceof Decimal && value.places === 0 ? Number(String(value)) : Number.NaN;
  return number >= least && number <= most ? number : null;
}

export function toText(value: Value): string {
  if (Array.isArray(value)) return value.map(toText).join();
  return value === null || isRecord(value) ? '' : String(value);
}

/** By UTF-16 unit. */
export const compareTexts = (left: string, right: string) => Number(left > right) - Number(left < right);
