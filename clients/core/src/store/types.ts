import type { Client } from '../client';
import type {
  Adjustment,
  FieldDefinition,
  Format,
  FormDefinition,
  Json,
  LayoutNode,
  Look,
  ObjectForm,
  Option,
  Timing,
  Tone,
} from '../definition';
import type { FieldError } from '../errors';
import type { Word } from '../text/words';
import type { EvaluationOptions } from '../verdict/Environment';
import type { Evaluation } from '../verdict/evaluate';
import type { Readable } from './readable';

export interface Submission {
  id?: string | null;
  message?: string | null;
}

export interface FormOptions extends EvaluationOptions {
  /** Runs server checks, fetches options and submits. Without it, none of that happens. */
  client?: Client;
  /** What the form starts with. Blocks may be as mutations take them, or hold their `_type`. */
  values?: object;
  /** Fetches the values, once something first subscribes to the form or one of its parts. */
  onLoad?: () => Promise<object>;
  /** Replaces `submitForm`. To refuse, throw a `PlatformError` with field errors. `key` is the same for each retry. */
  onSubmit?: (data: Record<string, Json>, key: string) => Promise<Submission | undefined> | Promise<void>;
  /** The shape of the data that `onSubmit` gets. */
  output?: OutputShape;
  /** Replaces the form's own. */
  validateOn?: Timing[];
  /** The entry that is being edited, for server checks and options. */
  entryId?: () => string | undefined;
  /** Shows the values as they were stored: nothing can be changed, and nothing is computed or checked. */
  readOnly?: boolean;
  /** Starts the id of every element. It must differ between two copies of one form on a page. */
  id?: string;
}

/** `flat` has one member for each plain value, under its path. */
export type OutputShape = 'nested' | 'flat';

export interface FormState {
  dirty: boolean;
  touched: boolean;
  /** There is no error, shown or not. */
  valid: boolean;
  loading: boolean;
  checking: boolean;
  /** Something that `waitFor` was given, such as an upload, is under way. */
  waiting: boolean;
  submitting: boolean;
  /** Loading, checking or submitting. */
  busy: boolean;
  /** Those about the whole form, and why it could not be loaded or sent. */
  errors: FieldError[];
  /** What the last load or submission threw. */
  failure: unknown;
  /** Set once it has been sent, until it is reset. */
  submission: Submission | undefined;
}

export interface FormEvents {
  change: FieldStore;
  focus: FieldStore;
  blur: FieldStore;
  /** The form has started again, with nothing unsaved. */
  reset: FieldStore;
  /** A button with an action of the app's own was pressed, in this object. */
  action: { name: string; field: FieldStore };
}

export interface FormStore extends Readable<FormState> {
  definition: FormDefinition;
  client: Client | undefined;
  format: Format;
  /** How a date is typed, such as `TT.MM.JJJJ`. */
  datePlaceholder: string;
  /** The whole form as a field. Its state has the layout. */
  root: FieldStore;
  /** The values as rules see them. Following these costs a pass over the form for each change. */
  values: Readable<Record<string, Json>>;
  /** A list item may be named by position or by key. Throws when there is no such field at present. */
  field: (path: string) => FieldStore;
  /** Follows which field is at a path, as rows move and objects come and go. */
  at: (path: string) => Readable<FieldStore | undefined>;
  /** Changes the values at these paths, as a person would. */
  prefill: (values: Record<string, unknown>) => void;
  /** Changes how the fields at these paths are drawn, as a field event does. A path that leads nowhere is ignored. */
  adjust: (adjustments: Record<string, Adjustment>) => void;
  /**
   * Starts again from `values`, or from those last loaded. `edits` are shown in their place, as unsaved, and the open
   * step and the adjustments then stay.
   */
  reset: (values?: object, edits?: object) => void;
  setContext: (values: Record<string, Json>) => void;
  /** Says that the localised values are a translation, which may be incomplete. Nothing stands for the default locale. */
  setContentLocale: (locale: string | undefined) => void;
  /** Replaces the errors that came from outside. Each goes when its field changes. */
  setErrors: (errors: readonly FieldError[]) => void;
  /** Keeps steps and submissions waiting until `work` has settled. If it gives false, those that waited do not go on. */
  waitFor: (work: Promise<boolean>) => void;
  /** Waits for all such work, for an app that sends the values itself. False when any of it gave false. */
  settled: () => Promise<boolean>;
  /** Shows every error, waits for server checks, and leads to the first error. True when there is none. */
  validate: () => Promise<boolean>;
  /** Validates and sends. It never rejects: a failure is in the state. */
  submit: () => Promise<boolean>;
  /** What a submission holds: no hidden, computed or read-only values. */
  output: (shape?: OutputShape) => Record<string, Json>;
  evaluate: () => Evaluation;
  /** Does what a button in the layout of `field`, by default the form's own, asks for. */
  act: (action: string, field?: FieldStore) => void;
  on: <Event extends keyof FormEvents>(event: Event, listener: (detail: FormEvents[Event]) => void) => () => void;
  /** One of the client's words or the form's messages, filled in. */
  say: (key: Word | (string & {}), data?: Record<string, Json>) => string;
}

export interface FieldState {
  path: string;
  look: Look;
  /** As a field event last set it. */
  tone: Tone;
  /** Null for an object or a list of objects, whose state so stays the same while their fields are typed in. */
  value: Json;
  /** What a text input shows. */
  text: string;
  /** False when a rule or an adjustment hides it. Only a rule keeps its value from being sent. */
  visible: boolean;
  disabled: boolean;
  /** A rule gives the value. */
  computed: boolean;
  /** It is computed, or the person may not change it. */
  readOnly: boolean;
  required: boolean;
  dirty: boolean;
  touched: boolean;
  checking: boolean;
  /** It, or something in it, shows an error. */
  invalid: boolean;
  /** The errors that are due to be shown. */
  errors: FieldError[];
  warnings: FieldError[];
  /** The errors at the items of a list of plain values, for a control that edits them all at once. */
  itemErrors: FieldError[];
  /** The fixed arguments of its active checks, by keyword, such as `maxLength`. */
  limits: Record<string, Json>;
  /** A list's items, or an object's fields. */
  children: FieldStore[];
  /** False for an optional object that has not been added, and for a single block that has not been chosen. */
  present: boolean;
  /** An object's or block's type. Absent for a block whose type is no longer installed. */
  object: ObjectForm | undefined;
  layout: LayoutStore[];
}

/** The parts of an `input` or `textarea` that typing needs. */
export interface TextControl {
  value: string;
  selectionStart: number | null;
  setSelectionRange: (start: number, end: number) => void;
  validity?: { badInput: boolean };
}

/** A field or a list item. It stays the same store when its row moves. */
export interface FieldStore extends Readable<FieldState> {
  /** For the element that takes the focus. */
  id: string;
  /** A field's name, or an item's `_key`. */
  key: string;
  /** An item has its list's. */
  definition: FieldDefinition;
  isList: boolean;
  isItem: boolean;
  parent: FieldStore | undefined;
  options: OptionsStore;
  find: (path: string) => FieldStore | undefined;
  /** What was entered, hidden values included. Items hold their `_key`, and unreadable text is an `UnreadableText`. */
  entered: () => unknown;
  /** A single block is chosen, or replaced by one of another type, with `{ _type }`. */
  setValue: (value: unknown) => void;
  /** Reads text as the form's locale writes it. */
  setText: (text: string) => void;
  /** Takes a control's text after an input event, and reformats it there with the caret in place. */
  input: (control: TextControl, isComposing?: boolean) => void;
  focused: () => void;
  blurred: () => void;
  /** Opens its step or tab, and focuses its element. */
  show: () => void;
  /** Adds an item to a list, by default at its end and with default values. A block needs its `_type`. */
  insert: (value?: unknown, index?: number) => FieldStore;
  move: (from: number, to: number) => void;
  /** Takes this item out of its list, or empties this field. Gives the function that undoes that. */
  remove: () => () => void;
}

export interface OptionsState {
  /** Those that match the search, as far as they have been loaded. */
  options: Option[];
  /** An option for each of the field's values, whether or not it is among `options`. */
  chosen: Option[];
  search: string;
  loading: boolean;
  hasMore: boolean;
  failed: boolean;
}

/** Options from the server are fetched while something subscribes. */
export interface OptionsStore extends Readable<OptionsState> {
  search: (text: string) => void;
  /** Fetches the next page, or tries a failed one again. */
  loadMore: () => void;
}

export interface LayoutState {
  visible: boolean;
  /** A field in it shows an error. */
  invalid: boolean;
  /** What a field node places. Absent while an object on the way to it is. */
  field: FieldStore | undefined;
  /** The visible steps or tabs. */
  pages: LayoutStore[];
  /** The open one's position in `pages`. */
  current: number;
  /** The last position that has been open. */
  furthest: number;
  /** A step is waiting for its server checks. */
  busy: boolean;
}

export interface LayoutStore extends Readable<LayoutState> {
  id: string;
  node: LayoutNode;
  /** The object whose layout this is part of. */
  owner: FieldStore;
  children: LayoutStore[];
  /** It stands for an object whose fields are placed one by one, and is there to add or remove it and show its errors. */
  isOutline: boolean;
  /** Opens a page. The steps before one that has not been reached yet are validated first. */
  select: (index: number) => Promise<boolean>;
  /** Validates the open step, and opens the following one if it has no error. */
  next: () => Promise<boolean>;
  back: () => void;
}
