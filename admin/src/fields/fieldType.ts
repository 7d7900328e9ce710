import type { Field, Form } from '@platform-cms/core';
import type { ComponentType } from 'react';

/** What the fields of one entry or object hold while they are being edited, by field name. */
export type Values = Record<string, unknown>;

/** One element of a list that is being edited. The key follows it when the list is reordered. */
export interface Item<Value = unknown> {
  key: string;
  value: Value;
}

export interface EditorProps<Value> {
  field: Field;
  /** Field names and item keys from the entry down to this value, joined by dots. */
  path: string;
  value: Value;
  onChange: (value: Value) => void;
  /** Ready to spread on a Mantine input. */
  input: {
    id: string;
    label?: string;
    'aria-label'?: string;
    description?: string;
    error?: string;
    required: boolean;
    readOnly: boolean;
  };
}

export interface FieldContext {
  field: Field;
  objects: Form['objects'];
}

export interface WriteContext extends FieldContext {
  path: string;
  /** The item's key, when the value is an element of a list. */
  key?: string;
  /** The position of the locale that is being written. The default locale is 0. */
  locale: number;
  /** Refuses what was typed. Nothing is sent, and the message appears at `path`. */
  refuse: (path: string, message: string) => null;
}

export type FilterOperator = 'contains' | 'startsWith' | 'eq' | 'neq' | 'gte' | 'lte' | 'empty' | 'set' | 'yes' | 'no';

/** Everything the admin knows about one type of field. `Value` is what its editor holds. */
export interface FieldType<Value = unknown> {
  /** Edits one value. Without a `ListEditor`, a list of them is shown as rows that can be reordered. */
  Editor?: ComponentType<EditorProps<Value>>;
  ListEditor?: ComponentType<EditorProps<Item<Value>[]>>;
  /** From the API's value, which is null when absent, to the editor's. */
  read(stored: unknown, context: FieldContext): Value;
  /** From the editor's value to a mutation's. Without it, the field is never sent. */
  write?(value: Value, context: WriteContext): unknown;
  /** Words for the API's value in a table cell. It is not called for null. */
  format(stored: unknown, context: FieldContext): string;
  /** Words for the whole of an editor's value, in comparisons and hints. Without it, `format` gives them. */
  describe?(value: Value, context: FieldContext): string;
  /** The GraphQL selection that `format` needs, when the value is not a scalar. */
  select?(context: FieldContext): string;
  /** Figures line up at the end of a table cell. */
  numeric?: boolean;
  /** Its input is short, so two such fields share a row. */
  narrow?: boolean;
  /** The list filters that it offers, with the words for each. */
  operators?: Partial<Record<FilterOperator, string>>;
}
