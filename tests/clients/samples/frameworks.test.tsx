// @vitest-environment happy-dom
import { readFileSync } from 'node:fs';
import { createForm, type FormDefinition, type FormStore, parseJson } from '@platform-cms/core';
import * as react from '@platform-cms/react';
import * as vue from '@platform-cms/vue';
import { screen, waitFor } from '@testing-library/dom';
import { userEvent as user } from '@testing-library/user-event';
import { mount, unmount } from 'svelte';
import { expect, onTestFinished, test } from 'vitest';
import { createApp, defineComponent, h, type PropType } from 'vue';
import { container, render } from '../support/mounting';
import { repository } from '../support/shared';
import TextField from './TextField.svelte';

const json = readFileSync(`${repository}/tests/Platform.Tests/Forms/lending.application.form.json`, 'utf8');
const definition = parseJson(json) as FormDefinition;
const paths = ['loanAmount', 'loanTerm', 'propertyValue', 'initialPayment', 'monthlyPayment', 'phone'];

function inReact() {
  const form = createForm(definition);
  render(
    <react.FormProvider form={form}>
      {paths.map((path) => (
        <react.Field key={path} path={path} />
      ))}
    </react.FormProvider>,
  );
  return form;
}

const VueField = defineComponent({
  props: { form: { type: Object as PropType<FormStore>, required: true }, path: { type: String, required: true } },
  setup(props) {
    const { input, state } = vue.useField(props.form, () => props.path);
    return () =>
      state.value.visible && [
        h('label', { for: input.value.id }, state.value.look.label),
        h('input', input.value),
        state.value.errors.map(({ message }) => h('p', message)),
      ];
  },
});

function inVue() {
  return new Promise<FormStore>((mounted) => {
    const app = createApp({
      setup() {
        const { form } = vue.useForm(definition);
        mounted(form);
        return () => paths.map((path) => h(VueField, { form, path }));
      },
    });
    app.mount(container());
    onTestFinished(() => app.unmount());
  });
}

function inSvelte() {
  const form = createForm(definition);
  const target = container();
  for (const path of paths) {
    const component = mount(TextField, { target, props: { field: form.field(path) } });
    onTestFinished(() => unmount(component));
  }
  return form;
}

const input = (label: string) => screen.findByLabelText<HTMLInputElement>(new RegExp(`^${label}`));

test.each([
  ['React', inReact],
  ['Vue', inVue],
  ['Svelte', inSvelte],
])('the credit application works in %s', async (_, draw) => {
  const form = await draw();
  await user.type(await input('Loan amount'), '1 000 000');
  await user.type(await input('Loan term'), '12');
  expect(screen.queryByLabelText(/^Property value/)).toBeNull();

  form.prefill({ loanType: 'mortgage' });
  await user.type(await input('Property value'), '5000000');
  await user.type(await input('Down payment'), '5{Tab}');
  await screen.findByText(/^Pay at least 1,000,000 down/);
  await user.type(await input('Down payment'), '000000');
  await waitFor(() => expect(screen.queryByText(/^Pay at least/)).toBeNull());

  await user.type(await input('Phone'), '9001234567');
  expect((await input('Phone')).value).toBe('+7 (900) 123-45-67');
  expect((await input('Monthly payment')).value).toBe('87,219.78');
  expect(form.output()).toMatchObject({ loanAmount: 1_000_000, initialPayment: 5_000_000 });
});
