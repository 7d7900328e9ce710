import type { ExactNumber } from './json';

/** A JSON value. A number that a JavaScript number would alter is an `ExactNumber`. */
export type Json = null | boolean | number | ExactNumber | string | Json[] | { [name: string]: Json };

/** When a message may appear. */
export type Timing = 'change' | 'blur' | 'submit';

/** How numbers and dates are written. `date` holds `dd`, `MM` and `yyyy`. */
export interface Format {
  decimal: string;
  group: string;
  date: string;
}

/** What the `form` query answers. docs/form-format.md defines its meaning. */
export interface FormDefinition extends ObjectForm {
  kind: 'form' | 'document' | 'object';
  locale: string;
  format: Format;
  context: Record<string, Json>;
  /** The names in `context` that the embedding app may set. */
  clientContext: string[];
  messages: Record<string, string>;
  validateOn: Timing[];
  submitLabel?: string;
  successMessage?: string;
  columns: { field: string; settings?: Record<string, Json> }[];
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
  /** The title of the feature that declares it. */
  feature?: string;
  /** For a layout: the types that it suits. Absent when it suits every type that has layouts. */
  layoutFor?: string[];
  titleField?: string;
  fields: FieldDefinition[];
  rules: Rule[];
  layout: LayoutNode[];
  reactions?: Reaction[];
}

export type Tone = 'neutral' | 'primary' | 'success' | 'warning' | 'danger';

/** Changes how a field is drawn, and never the verdict. */
export interface Adjustment {
  hidden?: boolean;
  disabled?: boolean;
  /** In percent. */
  width?: number;
  rows?: number;
  tone?: Tone;
}

/** What a client does once, when something happens to the field at `source` or inside it. */
export interface Reaction {
  on: 'change' | 'blur' | 'focus';
  source: string;
  target: string;
  when?: Json;
  value?: Json;
  adjust?: Adjustment;
}

export interface Option {
  value: Json;
  label: string;
  description?: string | null;
  disabled?: boolean;
}

/** How a field is presented. Rules can change it. */
export interface Look {
  label: string;
  /** The label is announced but not drawn. */
  labelHidden?: boolean;
  description?: string;
  help?: string;
  placeholder?: string;
  prefix?: string;
  suffix?: string;
  /** In percent. */
  width?: number;
  rows?: number;
  settings?: Record<string, Json>;
  renderer?: string;
  options?: Option[];
  /** The server has the options. */
  source?: { dependsOn: string[] };
}

export interface FieldDefinition extends Look {
  name: string;
  /** The field type's key, such as `text` or `reference`. Features add their own. */
  type: string;
  /** For plain values, the name of the GraphQL scalar or enum. */
  scalar?: string;
  list: boolean;
  /** Required whatever the other values are. */
  required: boolean;
  /** The caller may read it, but a mutation that holds it is refused. */
  readOnly: boolean;
  /** It is read-only, with no place in the layout and no check. Rules may still read it. */
  outOfScope?: boolean;
  /** It has a value for each locale. */
  localized: boolean;
  unique: boolean;
  sortable: boolean;
  filterable: boolean;
  /** In the shape that mutations take. */
  default?: Json;
  /** Null reads as the default. */
  notNull?: boolean;
  /** An ISO 4217 code. */
  currency?: string;
  /** For a slug: the field that the server makes it from when it is left empty. */
  from?: string;
  /** For an object: its key in `FormDefinition.objects`. */
  object?: string;
  /** For blocks: the allowed keys in `FormDefinition.objects`. */
  blocks?: string[];
  /** For blocks: the family whose members it takes, which is `layout` for layouts. */
  family?: string;
  /** For a type's own layout field: the layout that applies when none is chosen. */
  defaultLayout?: string;
  /** For a file or an attachment: media types such as `image/*`. Absent for any. */
  accept?: string[];
  /** For an attachment. */
  maxBytes?: number;
  /** For rich text: the keys in `FormDefinition.objects` of the blocks that features add to it. */
  embeds?: string[];
  /** For a reference or a reverse reference: the content type at the other end. */
  target?: string;
  /** For a reverse reference: the field of `target` that points here. */
  via?: string;
}

export interface Effects {
  show: object;
  hide: object;
  enable: object;
  disable: object;
  set: { value: Json };
  format: { value: Json };
  look: { look: Partial<Look> };
  check: {
    keyword: string;
    code: string;
    message: string;
    value?: Json;
    logic?: Json;
    data?: Record<string, Json>;
    warning?: boolean;
    /** It applies to a disabled field too. */
    always?: boolean;
    draft?: boolean;
    on?: Timing[];
  };
  server: {
    name: string;
    dependsOn: string[];
    debounce: number;
    unreachable: 'pass' | 'fail';
    draft?: boolean;
    on?: Timing[];
  };
}

export type Rule<Effect extends keyof Effects = keyof Effects> = {
  [Each in Effect]: { effect: Each; target: string; when?: Json } & Effects[Each];
}[Effect];

export interface LayoutNode {
  kind: 'field' | 'stack' | 'section' | 'tabs' | 'tab' | 'stepper' | 'step' | 'grid' | 'divider' | 'text' | 'button';
  visible?: Json;
  span?: number;
  title?: string;
  description?: string;
  renderer?: string;
  settings?: Record<string, Json>;
  /** For a field. It may lead through single objects. */
  path?: string;
  children?: LayoutNode[];
  /** For a grid. */
  columns?: number;
  /** For text. */
  content?: Markup[];
  /** For a button. `submit` and `reset` are built in. */
  action?: string;
}

export type Markup =
  | string
  | { tag: 'p' | 'strong' | 'em' | 'code' | 'a' | 'ul' | 'ol' | 'li' | 'br'; href?: string; children: Markup[] };
