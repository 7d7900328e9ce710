import {
  createForm,
  createTable,
  type FieldStore,
  type FormDefinition,
  type FormOptions,
  type FormStore,
  type Json,
  type Readable,
  type TableOptions,
} from '@platform-cms/core';
import {
  computed,
  getCurrentInstance,
  type MaybeRefOrGetter,
  onMounted,
  type Ref,
  shallowRef,
  toValue,
  useId,
  watch,
} from 'vue';

/** Follows any store of `@platform-cms/core`, or whichever one a ref or getter gives, until the scope ends. */
export function useStore<State>(source: MaybeRefOrGetter<Readable<State>>): Readonly<Ref<State>> {
  const state = shallowRef(toValue(source).get());
  // Subscribing starts loading, which a component that a server renders must not do.
  const isLive = shallowRef(!getCurrentInstance());
  if (!isLive.value) {
    onMounted(() => {
      isLive.value = true;
    });
  }

  function show(next: State) {
    state.value = next;
  }

  watch(
    () => isLive.value && toValue(source),
    (store, _, onCleanup) => {
      if (store) onCleanup(store.subscribe(show));
    },
    { immediate: true, flush: 'sync' },
  );
  return state;
}

/** Makes a form's store. Its `context` may be a ref or a getter. */
export function useForm(
  definition: FormDefinition,
  options: Omit<FormOptions, 'context'> & { context?: MaybeRefOrGetter<Record<string, Json>> } = {},
) {
  const context = () => ({ ...toValue(options.context) });
  const form = createForm(definition, {
    id: getCurrentInstance() ? useId() : undefined,
    ...options,
    context: context(),
  });
  watch(context, form.setContext);
  return { form, state: useStore(form) };
}

/** The field at a path, its state, a `model` for `v-model`, and what a text input needs for `v-bind`. */
export function useField(form: FormStore, path: MaybeRefOrGetter<string>) {
  const found = useStore(computed(() => form.at(toValue(path))));
  // A row's component outlives its row for a moment, and keeps the field that it had.
  const field = computed<FieldStore>((last) => found.value ?? last ?? form.field(toValue(path)));
  const state = useStore(field);
  const model = computed({ get: () => state.value.value, set: (value) => field.value.setValue(value) });
  const input = computed(() => ({
    id: field.value.id,
    name: state.value.path,
    value: state.value.text,
    placeholder: state.value.look.placeholder,
    disabled: state.value.disabled,
    readonly: state.value.readOnly,
    'aria-required': state.value.required,
    'aria-invalid': state.value.errors.length > 0,
    onFocus: field.value.focused,
    onBlur: field.value.blurred,
    onInput: (event: Event) =>
      field.value.input(event.currentTarget as HTMLInputElement, event instanceof InputEvent && event.isComposing),
  }));
  return { field, state, model, input };
}

export function useTable<Row>(options: TableOptions<Row>) {
  const table = createTable(options);
  return { table, state: useStore(table) };
}
