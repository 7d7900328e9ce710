import type { FieldDefinition } from '@platform-cms/core';
import { builtInTypes } from './builtInTypes';
import type { FieldType } from './fieldType';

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

const unknownType: FieldType = { format: () => '' };

/** The type under the field's key, or else the one that suits its GraphQL scalar. */
export function fieldTypeOf(field: FieldDefinition): FieldType {
  const fallback = field.options ? 'enum' : keyByScalar[field.scalar ?? ''];
  return builtInTypes[field.type] ?? builtInTypes[fallback ?? ''] ?? unknownType;
}
