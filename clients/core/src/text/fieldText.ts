import type { FieldDefinition, Format } from '../definition';
import { jsonNumber, parseJson, stringifyJson } from '../json';
import { Decimal } from '../logic/Decimal';
import { toJson, toText, type Value } from '../logic/values';
import { numberScalars, readScalar } from '../verdict/scalars';
import { writeDate, writeNumber } from './format';
import { readDate, readLocalTime, readNumber, readTime } from './reading';
import { UnreadableText } from './UnreadableText';

function readJson(text: string) {
  try {
    return parseJson(text);
  } catch {
    return undefined;
  }
}

function readJsonNumber(text: string, format: Format) {
  const digits = readNumber(text, format);
  return digits && jsonNumber(digits);
}

const readers: Record<string, (text: string, format: Format) => unknown> = {
  ...Object.fromEntries(numberScalars.map((scalar) => [scalar, readJsonNumber])),
  Date: readDate,
  Time: readTime,
  DateTime: readLocalTime,
  JSON: readJson,
};

/** What a field holds once this text has been typed into it. */
export function fromText(text: string, field: FieldDefinition, format: Format): unknown {
  const reader = readers[field.scalar ?? ''];
  if (!reader) return text || null;
  if (!text.trim()) return null;
  const entered = reader(text, format);
  const value = entered === undefined ? undefined : readScalar(entered, field);
  if (value === undefined) return new UnreadableText(text);
  return field.scalar === 'JSON' ? entered : toJson(value);
}

const withoutZeroSeconds = (time: string) => time.replace(/(\d\d:\d\d):00$/, '$1');

function toLocalTime(instant: string) {
  const date = new Date(instant);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}

/** A value as an input shows it. Times are as `time` and `datetime-local` inputs take them. */
export function textOf(value: Value, field: FieldDefinition, format: Format): string {
  if (value === null || (field.type === 'password' && value === true)) return '';
  if (field.scalar === 'JSON') return stringifyJson(toJson(value), 2);
  if (value instanceof Decimal) {
    if (!field.currency) return writeNumber(value, format);
    return writeNumber(value, format, 4) + (value.places === 1 ? '0' : '');
  }
  const text = toText(value);
  if (field.scalar === 'Date') return writeDate(text, format);
  if (field.scalar === 'Time') return withoutZeroSeconds(text.slice(0, 8));
  return field.scalar === 'DateTime' ? withoutZeroSeconds(toLocalTime(text)) : text;
}
