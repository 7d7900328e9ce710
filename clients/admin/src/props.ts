import type { ReactNode } from 'react';

/** As GraphQL gives it. A number with more digits than JavaScript can hold is a string. */
export type Value = string | number | boolean | null | Value[] | { [name: string]: Value };

/** What the configuration gives along with the renderer's key. */
export type Settings = Record<string, Value>;

export type Operation = 'READ' | 'PREVIEW' | 'CREATE' | 'UPDATE' | 'PUBLISH' | 'DELETE' | 'PURGE';

export interface TypeInfo {
  /** Such as `shop.item`. */
  name: string;
  label: string;
  pluralLabel: string;
  /** What the user may do. */
  operations: Operation[];
}

export interface FieldInfo {
  name: string;
  label: string;
  type: string;
}

/** Query anything else by the id. */
export interface EntryInfo {
  id: string;
  title: string | null;
}

/** The admin draws the label, help and errors around it. In a list of values, it edits one item. */
export interface FieldEditorProps {
  field: FieldInfo;
  settings: Settings;
  value: Value;
  onChange: (value: Value) => void;
  /** Spread these on the main control, so that the label, errors, focus and field events reach it. */
  inputProps: {
    id: string;
    name: string;
    disabled: boolean;
    readOnly: boolean;
    placeholder?: string;
    'aria-label'?: string;
    'aria-describedby': string;
    'aria-invalid'?: boolean;
    'aria-required'?: boolean;
    onFocus: () => void;
    onBlur: () => void;
  };
}

export interface CellProps {
  field: FieldInfo;
  settings: Settings;
  /** The whole list, for a field that holds one. It may be null. */
  value: Value;
  entry: EntryInfo;
}

export interface FilterProps {
  field: FieldInfo;
  /** Empty until something is chosen. */
  value: string;
  onChange: (value: string) => void;
}

export interface FormContainerProps {
  title?: string;
  description?: string;
  settings: Settings;
  /** The fields inside, ready to be placed. */
  children: ReactNode;
}

export interface ListLayoutProps {
  type: TypeInfo;
  settings: Settings;
  /** The arguments for the type's list that stand for the search and filters on screen. */
  query: { where?: object; search?: string; layout?: string; locale?: string };
}

export interface EntryProps {
  type: TypeInfo;
  settings: Settings;
  entry: EntryInfo;
}

export interface WidgetProps<Data = Value> {
  settings: Settings;
  /** What the widget's C# gave. */
  data: Data;
}

export interface DialogProps<Data = Value> {
  /** What the action's C# gave. */
  data: Data;
  close: () => void;
}

/** The admin draws the page's heading. */
export interface PageProps {
  /** The path's parameters, without their `$`. */
  params: Record<string, string>;
  search: URLSearchParams;
}
