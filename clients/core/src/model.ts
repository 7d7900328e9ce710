/** `READ` covers published entries and `PREVIEW` drafts as well. Any write implies both. */
export type Operation = 'READ' | 'PREVIEW' | 'CREATE' | 'UPDATE' | 'PUBLISH' | 'DELETE';

/** A document type, as the `contentTypes` query describes it to one caller. */
export interface ContentType {
  name: string;
  feature: string;
  label: string;
  pluralLabel: string;
  description: string | null;
  icon: string | null;
  category: string;
  /** URL segments, such as `library/books`. */
  path: string;
  singleton: boolean;
  drafts: boolean;
  public: boolean;
  /** What the caller may do. */
  operations: Operation[];
  titleField: string | null;
  /** The names of this type's parts in the GraphQL schema. */
  graphql: {
    type: string;
    single: string;
    list: string;
    input: string;
    filter: string;
    order: string;
    create: string;
    update: string;
    publish: string | null;
    unpublish: string | null;
    delete: string;
  };
  table: { columns: string[]; sortField: string | null; sortDescending: boolean };
}

/** `CHANGED` is published with a newer draft. */
export type EntryStatus = 'DRAFT' | 'PUBLISHED' | 'CHANGED';

export interface EntryMeta {
  version: number;
  status: EntryStatus;
  createdAt: string;
  updatedAt: string;
  publishedAt: string | null;
}

export interface Entry {
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  [field: string]: unknown;
}
