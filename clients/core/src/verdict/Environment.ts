import { type Signal, signal } from '@preact/signals-core';
import type { Format, FormDefinition, Json } from '../definition';
import { fromJson, type Members, mapMembers } from '../logic/values';
import { phrase } from '../text/messages';
import { wordsIn } from '../text/words';

export interface EvaluationOptions {
  /** The app's own values, for the names that the form declares in `clientContext`. */
  context?: Record<string, Json>;
  /** Templates that replace the form's messages and the client's own words, by key. */
  messages?: Record<string, string>;
  /** How numbers and dates are typed and written, when not as the form's locale does. See `formatOf`. */
  format?: Format;
}

/**
 * `judging` reads data strictly, as the server does. `editing` also takes an entry as queries give it. `reading` shows
 * what was stored, without computing or checking it again.
 */
type Mode = 'judging' | 'editing' | 'reading';

/** What all the fields of one form share. */
export class Environment {
  readonly format: Format;
  readonly context: Signal<Members> = signal({});
  /** The app's part of the context, which the server has to be told. */
  readonly appContext: Signal<Record<string, Json>> = signal({});
  /** The locale of the localised values, unless it is the default one. */
  readonly contentLocale = signal<string>();
  private readonly templates: Record<string, string>;

  constructor(
    readonly definition: FormDefinition,
    options: EvaluationOptions,
    readonly mode: Mode,
  ) {
    this.format = options.format ?? definition.format;
    this.templates = { ...wordsIn(definition.locale), ...definition.messages, ...options.messages };
    this.setContext(options.context ?? {});
  }

  setContext(values: Record<string, Json>) {
    const { context, clientContext } = this.definition;
    const declared = Object.fromEntries(Object.entries(values).filter(([name]) => clientContext.includes(name)));
    this.appContext.value = declared;
    this.context.value = mapMembers({ ...context, ...declared }, fromJson);
  }

  say(key: string, data?: Members) {
    return phrase(this.templates, this.format, key, data);
  }
}
