import type { FieldDefinition } from '../definition';
import { Decimal } from '../logic/Decimal';
import { toDate } from '../logic/dates';
import { fromJson, toNumber, type Value } from '../logic/values';
import { UnreadableText } from '../text/UnreadableText';

/** Gives nothing for a value that cannot be read. */
type Reader = (value: Value) => Value | undefined;

function whole(bits: number): Reader {
  return (value) => {
    const number = toNumber(value);
    const digits = number?.places === 0 ? BigInt(String(number)) : undefined;
    return digits !== undefined && BigInt.asIntN(bits, digits) === digits ? number : undefined;
  };
}

function readTime(value: Value | undefined) {
  const time = /^((?:[01]\d|2[0-3]):[0-5]\d)(?:(:[0-5]\d)(\.\d{1,7})?)?$/;
  const [, minutes, seconds = ':00', fraction = ''] = (typeof value === 'string' && time.exec(value)) || [];
  return minutes && minutes + seconds + fraction.replace(/\.?0*$/, '');
}

function readDateTime(value: Value) {
  const instantPattern = /^(.{10})[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(?:Z|([+-]\d\d):?(\d\d))$/i;
  const [, day, clock, hours = '+00', minutes = '00'] =
    (typeof value === 'string' && instantPattern.exec(value)) || [];
  // .NET keeps seven decimal places of a second, and offsets of up to 14 hours.
  const time = readTime(clock?.slice(0, 16));
  const instant = new Date(`${day}T${time?.slice(0, 8)}${hours}:${minutes}`);
  if (!time || !toDate(day) || Number.isNaN(instant.getTime()) || Math.abs(Number(hours + minutes)) > 1400)
    return undefined;
  const utc = instant.toISOString();
  return toDate(utc.slice(0, 10)) ? `${utc.slice(0, 19)}${time.slice(8)}Z` : undefined;
}

/** Not every database can hold NUL or half of a surrogate pair. */
const readText: Reader = (value) => (typeof value === 'string' && !/[\0\p{Cs}]/u.test(value) ? value : undefined);

const readers: Record<string, Reader> = {
  Int: whole(32),
  Long: whole(64),
  Decimal(value) {
    const number = toNumber(value);
    return number?.fits ? number : undefined;
  },
  Float: (value) => Decimal.parse(String(Number(String(toNumber(value))))) ?? undefined,
  Boolean: (value) => (typeof value === 'boolean' ? value : undefined),
  Date: (value) => (toDate(value) ? value : undefined),
  Time: readTime,
  DateTime: readDateTime,
  String: readText,
  ID: readText,
};

export const numberScalars = ['Int', 'Long', 'Decimal', 'Float'];

const keepsEmptyText = ({ type, unique, scalar }: FieldDefinition) =>
  scalar === 'JSON' || ((type === 'text' || type === 'multiline') && !unique);

/** A plain value as rules see it, or nothing when the field cannot hold it. */
export function readScalar(entered: unknown, field: FieldDefinition, isItem = false): Value | undefined {
  if (entered instanceof UnreadableText) return undefined;
  const value = fromJson(entered);
  if (value === null || (value === '' && !isItem && !keepsEmptyText(field))) return null;
  if (field.type === 'password' && value === true) return value;
  if (field.target) return value instanceof Decimal ? String(value) : readText(value) || undefined;
  if (field.type === 'enum') {
    return (field.options?.some((option) => option.value === value) ?? true) ? readText(value) : undefined;
  }
  const reader = readers[field.scalar ?? ''];
  return reader ? reader(value) : value;
}
