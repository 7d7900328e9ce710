/** An entry, object, layout, action or condition, as `_json` gives it. Extend it with a type's own fields. */
export interface Item {
  _type: string;
  _key?: string;
  /** Of an entry. */
  id?: string;
  _title?: string | null;
  /** Where a site shows the entry, from the site's root. */
  _path?: string | null;
  layout?: Item | null;
  /** The first is the outermost. */
  modifiers?: Item[];
}

/** A file of the media library. */
export interface MediaFile {
  url: string;
  name?: string | null;
  alt?: string | null;
  contentType?: string | null;
  width?: number | null;
  height?: number | null;
  /** From 0 to 1, or null for the middle. */
  focalX?: number | null;
  focalY?: number | null;
  /** A `data:` address of a tiny picture. */
  blur?: string | null;
}

/** A rich text field. `json` is Portable Text. */
export interface RichTextValue {
  json?: readonly Item[] | null;
}

/** A query that an editor saved. A text such as `"{slug}"` in `where` stands for the page's parameter. */
export interface SavedQuery {
  type: string;
  where?: unknown;
  orderBy?: unknown;
  first?: number | null;
}

export const isItem = (value: unknown): value is Item =>
  typeof value === 'object' && value !== null && '_type' in value && typeof value._type === 'string';

/** True for a reference that lay past the depth of the answer, and so has no fields. */
export const isUnresolved = (item: Item) =>
  item.id !== undefined && Object.keys(item).every((name) => ['_type', '_key', 'id'].includes(name));

/** True for a list item whose type the server no longer has, and which therefore comes without its fields. */
export const isUninstalled = (item: Item) => item._key !== undefined && Object.keys(item).length === 2;

/** Every item in a value, at any depth, with the outer ones first. */
export function* itemsIn(value: unknown): Generator<Item> {
  if (typeof value !== 'object' || value === null) return;
  if (isItem(value)) yield value;
  for (const member of Object.values(value)) yield* itemsIn(member);
}
