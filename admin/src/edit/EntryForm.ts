import {
  createForm,
  type Entry,
  type FieldStore,
  type FormDefinition,
  type FormStore,
  type Locale,
} from '@platform-cms/core';
import { formClient } from '../api/forms';
import type { Values } from '../fields/fieldType';
import { holdsObjects, joinPath } from '../fields/values';
import type { EditorState } from './editorState';
import type { Refusal } from './errorPaths';
import { dataIn } from './projection';
import { StoreReader } from './StoreReader';

interface EntryFormState extends EditorState {
  /** Those of the last save that have not been mended since. */
  refusals: Refusal[];
}

/** An entry in all its languages, one of which is in a form's store to be edited. */
export class EntryForm {
  readonly store: FormStore;
  readonly reader: StoreReader;
  private state: EntryFormState;
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly definition: FormDefinition,
    private readonly locales: Locale[],
    opened: EditorState,
    private locale: number,
    readOnly = false,
  ) {
    this.state = { ...opened, refusals: [] };
    this.store = createForm(definition, {
      client: formClient,
      entryId: () => this.state.entry?.id,
      readOnly,
    });
    this.reader = new StoreReader(this.store);
    this.store.on('change', () => this.takeEdits());
    this.open(opened);
  }

  readonly get = () => this.state;

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => {
      this.listeners.delete(listener);
    };
  };

  /** Fields and blocks that are still there keep their stores, and so their inputs and the focus. */
  open({ entry, saved, values }: EditorState) {
    const { store, definition, locale } = this;
    store.setContentLocale(locale > 0 ? this.locales[locale]?.code : undefined);
    store.reset(dataIn(definition, saved, locale), dataIn(definition, values, locale));
    this.reader.remember(values, locale);
    this.state = { ...this.state, entry, saved, values: this.reader.read() };
    this.refuse(this.state.refusals);
  }

  showLocale(locale: number) {
    if (locale === this.locale) return;
    this.locale = locale;
    this.open(this.state);
  }

  /** Enters values, given as mutations take them, in the language on show. They set off no field events. */
  fill(data: Values) {
    if (Object.keys(data).length === 0) return;
    this.store.reset(undefined, { ...(this.store.root.entered() as Values), ...data });
    this.takeEdits();
  }

  /** Adds a copy of an item after it, in every language. */
  duplicate(list: FieldStore, item: FieldStore): FieldStore {
    const copy = this.insertCopy(item, list, list.get().children.indexOf(item) + 1);
    this.takeEdits();
    return copy;
  }

  /** Moves an item to the end of another list, in every language. It has another store and key there. */
  move(item: FieldStore, list: FieldStore): FieldStore {
    const moved = this.insertCopy(item, list);
    item.remove();
    return moved;
  }

  setEntry(entry: Entry) {
    this.update({ entry });
  }

  refuse(refusals: Refusal[]) {
    this.store.setErrors(
      refusals.filter((refusal) => this.isOnScreen(refusal)).map(({ locale: _, ...error }) => error),
    );
    // The form knows what kind of text a field takes, and so has better words for one that cannot be read.
    const advised = refusals.map((refusal) => {
      const own = refusal.code === 'type' && this.isOnScreen(refusal) ? this.shownFor(refusal) : undefined;
      return { ...refusal, message: own?.message ?? refusal.message };
    });
    this.update({ refusals: advised });
  }

  /**
   * The paths, by key, of the disabled fields that have a default and have not been changed. They are not sent: a default
   * may be the time or a new id, and the server would take the one that it gave earlier for a change.
   */
  lockedPaths(object = this.store.root, parent = '', byRule = new Set(this.store.evaluate().disabled)): string[] {
    return object.get().children.flatMap((field) => {
      const path = joinPath(parent, field.key);
      const state = field.get();
      if (holdsObjects(field.definition)) return this.lockedPaths(field, path, byRule);
      const hasDefault = field.definition.default !== undefined && !field.definition.localized;
      return byRule.has(state.path) && !state.dirty && hasDefault ? path : [];
    });
  }

  /** The field at a path, or the nearest one around it. */
  fieldNear(path: string): FieldStore {
    return this.store.root.find(path) ?? this.fieldNear(path.slice(0, Math.max(path.lastIndexOf('.'), 0)));
  }

  private insertCopy(item: FieldStore, list: FieldStore, index?: number) {
    const copy = list.insert(item.entered(), index);
    this.reader.rememberAsCopy(copy, item);
    return copy;
  }

  private isOnScreen({ locale }: Refusal) {
    return locale === undefined || locale === this.locale;
  }

  private shownFor({ path, code }: Refusal) {
    let field: FieldStore | undefined = this.fieldNear(path);
    while (field && !field.get().visible) field = field.parent;
    return field?.get().errors.find((error) => error.code === code);
  }

  private takeEdits() {
    const values = this.reader.read();
    const refusals = this.state.refusals.filter((refusal) => !this.isOnScreen(refusal) || this.shownFor(refusal));
    this.update({ values, refusals });
    if (this.reader.metStaleField) this.open(this.state);
  }

  private update(changes: Partial<EntryFormState>) {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }
}
