export { type Client, type ClientOptions, createClient } from './client';
export { type ErrorCode, type FieldError, PlatformError } from './errors';
export type { Field, Form, ObjectForm } from './form';
export { ExactNumber, parseJson, stringifyJson } from './json';
export type {
  ContentType,
  Entry,
  EntryMeta,
  EntryStatus,
  Locale,
  Operation,
  Schedule,
  ScheduledAction,
  Translation,
} from './model';
