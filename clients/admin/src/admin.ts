import type { AnchorHTMLAttributes, ComponentType } from 'react';
import type {
  CellProps,
  DialogProps,
  EntryProps,
  FieldEditorProps,
  FilterProps,
  FormContainerProps,
  ListLayoutProps,
  Operation,
  PageProps,
  WidgetProps,
} from './props';

/** The default export of a `*.admin.js` file. It runs once, after someone has signed in. */
export type AdminModule = (admin: Admin) => void | Promise<void>;

/** A `renderer` is the key that a configuration names in C#. Of two components for the same thing, the later module's wins. */
export interface Admin {
  addFieldEditor(match: FieldMatch, component: ComponentType<FieldEditorProps>): void;
  /** Shows a value in tables, on cards and on detail pages. */
  addCell(match: FieldMatch, component: ComponentType<CellProps>): void;
  /** Asks for the value that a list's filter compares with. */
  addFilter(match: FieldMatch, component: ComponentType<FilterProps>): void;
  /** Draws a stack, section or grid of a form. */
  addFormContainer(renderer: string, component: ComponentType<FormContainerProps>): void;
  addListLayout(renderer: string, component: ComponentType<ListLayoutProps>): void;
  addDetailLayout(renderer: string, component: ComponentType<EntryProps>): void;
  /** Draws one section of a detail layout. */
  addSection(renderer: string, component: ComponentType<EntryProps>): void;
  /** Draws an entry's summary card. */
  addCard(renderer: string, component: ComponentType<EntryProps>): void;
  addWidget<Data>(renderer: string, component: ComponentType<WidgetProps<Data>>): void;
  /** Draws the dialog that an action answers with. */
  addDialog<Data>(renderer: string, component: ComponentType<DialogProps<Data>>): void;
  addPage(page: Page): void;
  /** Adds a style sheet to the whole admin, so start each class with your feature's name. */
  addStyles(css: string): void;

  /** The admin's language, such as `de`. The page reloads when it changes. */
  readonly language: string;
  /** Runs an operation as the signed-in user and gives its `data`. After a mutation, what is on screen is read again. */
  graphql<Data>(operation: string, variables?: Variables): Promise<Data>;
  /** A React hook that runs a query as the signed-in user, and again when content may have changed. */
  useQuery<Data>(query: string, variables?: Variables): QueryResult<Data>;
  /** An `a` element that opens a place without reloading the admin. It also works inside an `svg`. */
  readonly Link: ComponentType<LinkProps>;
  navigate(to: Place): void;
  toast(message: string, tone?: 'success' | 'danger'): void;
}

/** A field type, such as `colour`, or the renderer that a field or column names. The renderer comes first. */
export type FieldMatch = { type: string } | { renderer: string };

export interface Page {
  /** Starts with `pages/`. A segment such as `$id` is a parameter. */
  path: string;
  title: string;
  component: ComponentType<PageProps>;
  /**
   * Lists a page without parameters in the sidebar and the command palette, by default beside the type that it
   * requires. `icon` is named as a type's is.
   */
  menu?: { category?: string; icon?: string };
  /** Whoever lacks this gets no link, and a refusal at the address. The server still decides what each query may read. */
  requires?: { type: string; operation: Operation };
}

/**
 * An address relative to the admin's, such as `pages/shop/map`, or a type's screen. Without a `scope`, that is the
 * entry's detail page, or with no `id` the list.
 */
export type Place = string | { type: string; id?: string; scope?: 'INDEX' | 'ADD' | 'VIEW' | 'EDIT' };

export interface LinkProps extends Omit<AnchorHTMLAttributes<HTMLAnchorElement>, 'href'> {
  to: Place;
}

export type Variables = Record<string, unknown>;

/** Both are undefined until the first answer. */
export interface QueryResult<Data> {
  data: Data | undefined;
  /** Its message is fit to show. */
  error: Error | undefined;
}
