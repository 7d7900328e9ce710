import type { Format } from '../definition';
import { Decimal } from '../logic/Decimal';
import { toDate } from '../logic/dates';
import { areEqual, type Members, own, toText, type Value } from '../logic/values';
import { writeDate, writeNumber } from './format';

const one = new Decimal(1);

function write(value: Value, format: Format): string {
  if (value instanceof Decimal) return writeNumber(value, format, 5);
  if (Array.isArray(value)) return value.map((item) => write(item, format)).join(', ');
  return toDate(value) ? writeDate(String(value), format) : toText(value);
}

/** Fills in the template with this key. A key that has none stands for itself. */
export function phrase(templates: Record<string, string>, format: Format, key: string, data: Members = {}) {
  const singular = areEqual(data.limit ?? null, one) ? own(templates, `${key}.one`) : undefined;
  return (singular ?? own(templates, key) ?? key).replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = own(data, name);
    return value === undefined ? placeholder : write(value, format);
  });
}
