import type { FieldDefinition, FormDefinition } from '@platform-cms/core';

/** What the fields of one entry or object hold, in every language, by field name. */
export type Values = Record<string, unknown>;

/** One element of a list. The key follows it when the list is reordered. */
export interface Item<Value = unknown> {
  key: string;
  value: Value;
}

export interface FieldContext {
  field: FieldDefinition;
  objects: FormDefinition['objects'];
}

export type FilterOperator = 'contains' | 'startsWith' | 'eq' | 'neq' | 'gte' | 'lte' | 'empty' | 'set' | 'yes' | 'no';

/** How lists, filters and comparisons treat one type of field. Its editor is in the renderer registry. */
export interface FieldType {
  /** Words for the API's value in a table cell. It is not called for null. */
  format(stored: unknown, context: FieldContext): string;
  /** Words for the whole of a value, in comparisons and hints. Without it, `format` gives them. */
  describe?(value: unknown, context: FieldContext): string;
  /** The GraphQL selection that `format` needs, when the value is not a scalar. */
  select?(context: FieldContext): string;
  /** Figures line up at the end of a table cell. */
  numeric?: boolean;
  /** Its input is short, so two such fields share a row. */
  narrow?: boolean;
  /** The list filters that it offers, with the words for each. */
  operators?: Partial<Record<FilterOperator, string>>;
}
