// What the server says about a type's lists, pages, widgets and actions. docs/screen-format.md defines it.
import type { ContentType, FieldDefinition, Hue, Json, Markup } from '@platform-cms/core';
import { queryOptions } from '@tanstack/react-query';
import { graphql } from '../api/graphql';
import { modelStaleTime } from './contentTypes';

export type { Hue };
export type Scope = 'INDEX' | 'ADD' | 'VIEW' | 'EDIT';
export type Tone = 'neutral' | 'primary' | 'success' | 'warning' | 'danger';
export type Settings = Record<string, Json>;

export interface Screens {
  help?: Markup[];
  /** The first is the default. */
  lists: [ListLayout, ...ListLayout[]];
  details: DetailLayout[];
  /** The entry in a grid, on a board, among related entries and behind a reference. */
  summary: Card;
  widgets: Widget[];
  actions: Action[];
  /** Read-only values that the server works out. Each is selected by its name. */
  derived: FieldDefinition[];
  /** The fields, derived ones included, that a list may show or filter by. */
  indexFields: string[];
  /** Where to ask `loadScreen`. */
  loads: Scope[];
}

export interface Part {
  name: string;
  title: string;
  icon?: string;
  /** A module's component, which replaces the built-in drawing. */
  renderer?: string;
  settings?: Settings;
}

/** A field or a derived value, wherever one is shown. */
export interface Column {
  field: string;
  label: string;
  sortable: boolean;
  /** In pixels. */
  width?: number;
  /** By the value as text. Any other value is gray. */
  badges?: Record<string, Hue>;
  renderer?: string;
  settings?: Settings;
}

export interface Card extends Part {
  fields: Column[];
}

interface ListPart extends Part {
  sort?: { field: string; descending: boolean };
  /** The fields whose filters are always on show. */
  filters: string[];
}

export interface TableLayout extends ListPart {
  kind: 'table';
  columns: Column[];
}

export interface CardsLayout extends ListPart {
  kind: 'cards';
  fields: Column[];
}

export interface BoardLayout extends ListPart {
  kind: 'board';
  by: string;
  hues: Record<string, Hue>;
  movable: boolean;
  fields: Column[];
}

export interface TreeLayout extends ListPart {
  kind: 'tree';
  parent: string;
  movable: boolean;
  fields: Column[];
}

export interface CustomLayout extends ListPart {
  kind: 'custom';
  renderer: string;
}

export type ListLayout = TableLayout | CardsLayout | BoardLayout | TreeLayout | CustomLayout;

export interface DetailLayout extends Part {
  sections: Section[];
}

export type Section = { title?: string } & (
  | { kind: 'fields'; fields: Column[] }
  | { kind: 'related'; type: string; via: string }
  | { kind: 'custom'; renderer: string; settings?: Settings }
);

export interface Widget extends Part {
  type: string;
  kind: 'stat' | 'bar' | 'line' | 'donut' | 'entries' | 'custom';
  description?: string;
  hue?: Hue;
  currency?: string;
  home: boolean;
  /** The list layout that it leads to. */
  layout?: string;
}

export type ActionPosition = 'top' | 'row' | 'footer';

export interface Action {
  name: string;
  label: string;
  icon?: string;
  tone: Tone;
  confirm?: string;
  target: 'list' | 'entry' | 'selection';
  scopes: Scope[];
  positions: ActionPosition[];
  /** One of the built-in actions, not replaced. It runs through the type's own mutations. */
  builtIn?: true;
  mutation?: string;
  bulkMutation?: string;
  input?: { form: string; graphqlType: string; prefilled: boolean; page: boolean };
}

export interface Adjustment {
  hidden?: boolean;
  disabled?: boolean;
  width?: number;
  rows?: number;
  tone?: Tone;
}

/** What `loadScreen` answers. */
export interface LoadedScreen {
  values?: Record<string, Json>;
  fields?: Record<string, Adjustment>;
  notice?: { text: string; tone: Tone };
}

/** The arguments that decide which entries a list holds, as its GraphQL field and its actions take them. */
export interface ListQuery {
  where?: object;
  search?: string;
  layout?: string;
  /** The language in which `where` and `search` are matched. */
  locale?: string;
}

export const screensQuery = (type: Pick<ContentType, 'name'>) =>
  queryOptions({
    queryKey: ['screens', type.name],
    staleTime: modelStaleTime,
    async queryFn() {
      const query = 'query Screens($type: String!) { screens(type: $type) }';
      return (await graphql<{ screens: Screens }>(query, { type: type.name })).screens;
    },
  });

export const actionNamed = (screens: Screens, name: string) => screens.actions.find((action) => action.name === name);
