import type { ExactNumber } from './json';

/** What the `form` query answers. */
export interface Form {
  name: string;
  label: string;
  fields: Field[];
  /** Every object type that the fields can reach, by name. They may be recursive. */
  objects: Record<string, ObjectForm>;
}

export interface ObjectForm {
  name: string;
  label: string;
  description?: string;
  icon?: string;
  graphqlType: string;
  /** The key under which a block of this type is written. */
  inputName: string;
  titleField?: string;
  fields: Field[];
}

export interface Field {
  name: string;
  label: string;
  description?: string;
  /** The field type's key, such as `text` or `reference`. Features add their own. */
  type: string;
  /** For plain values, the name of the GraphQL scalar or enum. */
  scalar?: string;
  list: boolean;
  required: boolean;
  /** The caller may read it, but a mutation that holds it is refused. */
  readOnly: boolean;
  /** It has a value for each locale. */
  localized: boolean;
  unique: boolean;
  sortable: boolean;
  filterable: boolean;
  /** In the shape that mutations take. */
  default?: unknown;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  minimum?: number | string | ExactNumber;
  maximum?: number | string | ExactNumber;
  minItems?: number;
  maxItems?: number;
  /** An ISO 4217 code. */
  currency?: string;
  /** For a slug: the field that the server makes it from when it is left empty. */
  from?: string;
  options?: { value: string; label: string }[];
  /** For an object: its key in `Form.objects`. */
  object?: string;
  /** For blocks: the allowed keys in `Form.objects`. */
  blocks?: string[];
  /** For a reference or a reverse reference: the content type at the other end. */
  target?: string;
  /** For a reverse reference: the field of `target` that points here. */
  via?: string;
}
