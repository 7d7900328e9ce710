import { batch, computed, signal } from '@preact/signals-core';
import type { FormDefinition } from '../definition';
import { type FieldError, PlatformError } from '../errors';
import { fingerprint, fromJson, mapMembers, toJson } from '../logic/values';
import { newKey } from '../verdict/content';
import { evaluationOf } from '../verdict/evaluate';
import { blocks } from '../verdict/problems';
import { stable } from '../verdict/signals';
import { flatMembers, sentMembers } from './data';
import { shownAt } from './fieldStore';
import { LiveForm } from './LiveForm';
import { fieldsAt } from './reactions';
import { readable } from './readable';
import type { FormOptions, FormState, FormStore, OutputShape, Submission } from './types';

const keyBytes = 16;

/** The state of one form while it is filled in. Making one starts no timer or request, so a server can draw it too. */
export function createForm(definition: FormDefinition, options: FormOptions = {}): FormStore {
  const loading = signal(Boolean(options.onLoad));
  const submitting = signal(false);
  const failure = signal<unknown>();
  const submission = signal<Submission>();
  const form = new LiveForm(definition, options, wake);
  const { root, environment } = form;
  let load: Promise<void> | undefined;
  let key = newKey(keyBytes);

  function wake(): undefined {
    load ??= options
      .onLoad?.()
      .then(reset, (error) => fail(error, form.errorPlacer()))
      .finally(() => {
        loading.value = false;
      });
  }

  function reset(values?: object, edits?: object) {
    key = newKey(keyBytes);
    batch(() => {
      failure.value = undefined;
      submission.value = undefined;
      form.reset(values, edits);
      if (!edits) for (const part of root.layout.value) part.restart();
    });
    if (!edits) form.emit('reset', root.store);
  }

  function errorsIn(error: unknown): readonly FieldError[] {
    if (!(error instanceof PlatformError))
      return [{ path: '', code: 'INTERNAL', message: environment.say('failed.other') }];
    if (error.fields.length > 0) return error.fields;
    const message = error.code === 'UNAVAILABLE' ? environment.say('failed.connection') : error.message;
    return [{ path: '', code: error.code, message }];
  }

  function fail(error: unknown, place: (errors: readonly FieldError[]) => void) {
    failure.value = error;
    place(errorsIn(error));
  }

  const output = (shape: OutputShape = 'nested') =>
    shape === 'flat' ? Object.fromEntries(flatMembers(root)) : sentMembers(root);

  const validate = () => form.validate(() => root.all());

  async function send() {
    if (options.onSubmit) return options.onSubmit(output(options.output), key);
    if (!form.server) throw new Error('To be submitted, a form needs a client or an onSubmit function.');
    return form.server.submit(key);
  }

  async function validateAndSend() {
    form.errorPlacer()([]);
    if (!(await validate())) return false;
    const place = form.errorPlacer();
    try {
      const answer = (await send()) ?? {};
      const message = answer.message ?? definition.successMessage ?? environment.say('ui.sent');
      submission.value = { ...answer, message };
      key = newKey(keyBytes);
      return true;
    } catch (error) {
      fail(error, place);
      root
        .all()
        .find(({ feedback }) => feedback.shown.value.some(blocks))
        ?.store.show();
      return false;
    }
  }

  async function submit() {
    if (submitting.value) return false;
    submitting.value = true;
    try {
      wake();
      if (loading.value) await load;
      failure.value = undefined;
      return await validateAndSend();
    } finally {
      submitting.value = false;
    }
  }

  function field(path: string) {
    const found = root.find(path);
    if (!found) throw new Error(`The form ${definition.name} has no field at '${path}'.`);
    return found.store;
  }

  const errors = stable(() => shownAt(root));
  const state = stable((): FormState => {
    const { counts } = root;
    const checking = counts.checking.value > 0;
    return {
      dirty: counts.dirty.value > 0,
      touched: counts.touched.value > 0,
      valid: counts.failing.value === 0,
      loading: loading.value,
      checking,
      waiting: form.isWaiting,
      submitting: submitting.value,
      busy: loading.value || checking || submitting.value,
      errors: errors.value,
      failure: failure.value,
      submission: submission.value,
    };
  });

  return {
    ...readable(state, wake),
    definition,
    client: options.client,
    format: environment.format,
    datePlaceholder: environment.format.date.replace(/dd|MM|yyyy/g, (part) => environment.say(`ui.${part}`)),
    root: root.store,
    values: readable(
      computed(() => mapMembers(root.node.members.value ?? {}, toJson)),
      wake,
    ),
    field,
    at: (path) =>
      readable(
        computed(() => root.find(path)?.store),
        wake,
      ),
    prefill(values) {
      for (const [path, value] of Object.entries(values)) field(path).setValue(value);
    },
    adjust(adjustments) {
      for (const [path, adjustment] of Object.entries(adjustments)) {
        for (const { appearance } of fieldsAt(root, path)) appearance.adjust(adjustment);
      }
    },
    reset,
    setContext(values) {
      const isSame = fingerprint(fromJson(values)) === fingerprint(fromJson(environment.appContext.value));
      if (!isSame) batch(() => environment.setContext(values));
    },
    setContentLocale(locale) {
      environment.contentLocale.value = locale;
    },
    setErrors: (fieldErrors) => form.errorPlacer()(fieldErrors),
    waitFor: (work) => form.waitFor(work),
    settled: () => form.settled(),
    validate,
    submit,
    output,
    evaluate: () => evaluationOf(root.node),
    act(name, within = root.store) {
      if (name === 'submit') void submit();
      else if (name === 'reset') reset();
      else form.emit('action', { name, field: within });
    },
    on(event, listener) {
      form.listeners[event].add(listener);
      return () => {
        form.listeners[event].delete(listener);
      };
    },
    say: (word, data = {}) => environment.say(word, mapMembers(data, fromJson)),
  };
}
