export { type Client, type ClientOptions, createClient } from './client';
export type {
  Adjustment,
  FieldDefinition,
  Format,
  FormDefinition,
  Json,
  LayoutNode,
  Look,
  Markup,
  ObjectForm,
  Option,
  Reaction,
  Rule,
  Timing,
  Tone,
} from './definition';
export { type ErrorCode, type FieldError, PlatformError } from './errors';
export { ExactNumber, parseJson, stringifyJson } from './json';
export type {
  ContentType,
  Entry,
  EntryMeta,
  EntryStatus,
  Hue,
  Locale,
  Operation,
  Schedule,
  ScheduledAction,
  Translation,
} from './model';
export { createForm } from './store/formStore';
export { loadForm } from './store/loadForm';
export type { Readable } from './store/readable';
export type * from './store/types';
export {
  createTable,
  type TableOptions,
  type TablePage,
  type TableQuery,
  type TableState,
  type TableStore,
} from './table/tableStore';
export { formatOf } from './text/format';
export { UnreadableText } from './text/UnreadableText';
export type { Word } from './text/words';
export { writeValue } from './text/writeValue';
export type { EvaluationOptions } from './verdict/Environment';
export { type Evaluation, evaluate } from './verdict/evaluate';
