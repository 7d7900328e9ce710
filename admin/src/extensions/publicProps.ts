// Modules get copies that hold only what @platform-cms/admin promises, so the admin's own objects stay free to change.
import type { EntryInfo, FieldInfo, Settings, TypeInfo, Value } from '@platform-cms/admin';
import { type ContentType, ExactNumber, type FieldDefinition } from '@platform-cms/core';

export interface TitledEntry {
  id: string;
  _title: string | null;
}

export const typeInfo = ({ name, label, pluralLabel, operations }: ContentType): TypeInfo => ({
  name,
  label,
  pluralLabel,
  operations: [...operations],
});

export const fieldInfo = ({ name, label, type }: FieldDefinition): FieldInfo => ({ name, label, type });

export const entryInfo = ({ id, _title }: TitledEntry): EntryInfo => ({ id, title: _title });

export const settingsInfo = (settings: object | undefined) => plainValue(settings ?? {}) as Settings;

const significantDigits = (digits: string) =>
  digits
    .replace(/e.*$/i, '')
    .replace(/\D/g, '')
    .replace(/^0+|0+$/g, '');

/** Plain JSON. An exact number such as `4.50` becomes a number, and one that would lose digits becomes a string. */
export function plainValue(value: unknown): Value {
  if (value instanceof ExactNumber) {
    const digits = String(value);
    const number = Number(digits);
    return significantDigits(String(number)) === significantDigits(digits) ? number : digits;
  }
  if (Array.isArray(value)) return value.map(plainValue);
  if (typeof value !== 'object' || value === null) return (value ?? null) as Value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, plainValue(member)]));
}
