import {
  createForm,
  createTable,
  type FieldState,
  type FieldStore,
  type FormDefinition,
  type FormOptions,
  type FormStore,
  type Readable,
  type TableOptions,
  type TableStore,
} from '@platform-cms/core';
import { useEffect, useId, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { useDrawing } from './context';

/** Follows any store of `@platform-cms/core`. With `select`, only a change of what that picks draws again. */
export function useStore<State>(store: Readable<State>): State;
export function useStore<State, Part>(store: Readable<State>, select: (state: State) => Part): Part;
export function useStore<State>(store: Readable<State>, select = (state: State): unknown => state) {
  const read = () => select(store.get());
  return useSyncExternalStore(store.subscribe, read, read);
}

function useLatest<Value>(value: Value) {
  const latest = useRef(value);
  useEffect(() => {
    latest.current = value;
  });
  return latest;
}

/**
 * Makes a form's store, and a new one whenever `definition` is another object. `context` and `onSubmit` may change
 * between renders. The component is not drawn again when values change.
 */
export function useForm(definition: FormDefinition, options: FormOptions = {}): FormStore {
  const id = useId();
  const latest = useLatest(options);
  const { onSubmit, context } = options;
  const create = () =>
    createForm(definition, {
      id,
      ...options,
      onSubmit: onSubmit && ((data, key) => (latest.current.onSubmit ?? onSubmit)(data, key)),
    });
  let [form, setForm] = useState(create);
  if (form.definition !== definition) {
    form = create();
    setForm(form);
  }
  useEffect(() => context && form.setContext(context), [form, context]);
  return form;
}

/** The store of the enclosing `Form` or `FormProvider`. */
export const useFormStore = () => useDrawing().form;

export function useFieldAt(path: string) {
  const form = useFormStore();
  return useStore(useMemo(() => form.at(path), [form, path]));
}

/** The field at a path in the enclosing form, and its state. Throws when there is none. */
export function useField(path: string): [FieldStore, FieldState] {
  const form = useFormStore();
  const field = useFieldAt(path) ?? form.field(path);
  return [field, useStore(field)];
}

/** Makes a table's store from the first render's options. A function given as `rows` may change between renders. */
export function useTable<Row>(options: TableOptions<Row>): TableStore<Row> {
  const { rows } = options;
  const latest = useLatest(rows);
  const [table] = useState(() => {
    if (Array.isArray(rows)) return createTable(options);
    const fetchPage = () => (Array.isArray(latest.current) ? rows : latest.current);
    return createTable({ ...options, rows: (query, signal) => fetchPage()(query, signal) });
  });
  return table;
}
