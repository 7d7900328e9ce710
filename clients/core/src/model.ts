/**
 * `READ` covers published entries and `PREVIEW` drafts as well. Any write implies both. `DELETE` moves to the
 * trash and back, and `PURGE` removes from it for good.
 */
export type Operation = 'READ' | 'PREVIEW' | 'CREATE' | 'UPDATE' | 'PUBLISH' | 'DELETE' | 'PURGE';

export type Hue =
  | 'gray'
  | 'red'
  | 'pink'
  | 'grape'
  | 'violet'
  | 'indigo'
  | 'blue'
  | 'cyan'
  | 'teal'
  | 'green'
  | 'lime'
  | 'yellow'
  | 'orange';

/** A document type, as the `contentTypes` query describes it to one caller. */
export interface ContentType {
  name: string;
  feature: string;
  label: string;
  pluralLabel: string;
  description: string | null;
  icon: string | null;
  hue: Hue | null;
  category: string;
  /** URL segments, such as `library/books`. */
  path: string;
  /** A stand-alone form. Its entries are its submissions, and `CREATE` means that the caller may submit it. */
  form: boolean;
  singleton: boolean;
  drafts: boolean;
  public: boolean;
  /** Some field, at any depth, has a value for each locale. */
  localized: boolean;
  /** Kept by a driver: it has no drafts, history or trash, and its entries' `_meta` has only `version`. */
  external: boolean;
  /** Its list takes `search`. */
  searchable: boolean;
  /** What the caller may do. */
  operations: Operation[];
  titleField: string | null;
  /** The pattern of the path at which a site shows an entry, such as `/news/{slug}`. */
  shownAt: string | null;
  /** The names of this type's parts in the GraphQL schema. A name is null when the schema lacks that part. */
  graphql: {
    type: string;
    single: string;
    list: string;
    input: string;
    filter: string;
    order: string | null;
    create: string | null;
    update: string | null;
    duplicate: string | null;
    publish: string | null;
    unpublish: string | null;
    delete: string | null;
    versions: string | null;
    revert: string | null;
    trash: string | null;
    restore: string | null;
    purge: string | null;
    emptyTrash: string | null;
    cancelSchedule: string | null;
    aggregate: string;
    changed: string | null;
  };
}

/** `CHANGED` is published with a newer draft. */
export type EntryStatus = 'DRAFT' | 'PUBLISHED' | 'CHANGED';

/** An entry of an external type has only `version`. */
export interface EntryMeta {
  version: number;
  status: EntryStatus;
  createdAt: string;
  updatedAt: string;
  publishedAt: string | null;
  /** When it was moved to the trash. */
  deletedAt?: string | null;
}

export interface Entry {
  id: string;
  _title: string | null;
  _subtitle?: string | null;
  /** An address, absolute or relative to the folder that holds `/graphql`. */
  _image?: string | null;
  /** The names of the actions that the caller can run on it just now. */
  _actions?: string[];
  /** The names of the detail layouts that suit it, the preferred one first. */
  _layouts?: string[];
  _meta: EntryMeta;
  [field: string]: unknown;
}

export interface Locale {
  code: string;
  name: string;
  isDefault: boolean;
  /** The codes of the locales that stand in for a missing value, in order. */
  fallbacks: string[];
}

/** How far one locale of an entry is. */
export interface Translation {
  locale: string;
  /** The paths of localised values that another locale has and this one lacks. */
  missing: string[];
  /** Its own values differ from those of the published version. */
  changed: boolean;
}

export type ScheduledAction = 'PUBLISH' | 'UNPUBLISH';

export interface Schedule {
  action: ScheduledAction;
  at: string;
  /** Why it failed when it was due. */
  error: string | null;
}
