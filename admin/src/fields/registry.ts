import type { Field } from '@platform-cms/core';
import type { FieldType } from './fieldType';

const fieldTypes = new Map<string, FieldType>();

export function registerFieldType<Value>(key: string, type: FieldType<Value>) {
  // Only values from a type's own `read` and editor come back to it, so forgetting `Value` here is safe.
  fieldTypes.set(key, type as FieldType);
}

const keyByScalar: Record<string, string> = {
  String: 'text',
  Int: 'integer',
  Long: 'integer',
  Decimal: 'decimal',
  Float: 'float',
  Boolean: 'boolean',
  Date: 'date',
  Time: 'time',
  DateTime: 'datetime',
  JSON: 'json',
};

/** Stands in for a type that has no editor. The field is never sent, so its stored value is kept. */
const unsupported: FieldType = { read: (stored) => stored, format: () => '' };

/** The type registered under the field's key, or else the one that suits its GraphQL scalar. */
export function fieldTypeOf(field: Field): FieldType {
  const fallback = field.options ? 'enum' : keyByScalar[field.scalar ?? ''];
  return fieldTypes.get(field.type) ?? fieldTypes.get(fallback ?? '') ?? unsupported;
}
