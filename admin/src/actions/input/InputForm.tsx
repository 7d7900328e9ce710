import { Stack } from '@mantine/core';
import type { FormStore, LayoutNode } from '@platform-cms/core';
import { Layout, useStore } from '@platform-cms/react';
import { type ReactNode, type Ref, useEffect, useImperativeHandle, useRef } from 'react';
import { AdminForm } from '../../editors/AdminForm';
import { t } from '../../i18n/t';
import { Notice } from '../../ui/Notice';
import { notifyFailure } from '../../ui/notify';
import { SubmitRow } from '../dialogs/parts';
import { labelOf } from '../look';
import type { ActionRun } from '../runApi';
import type { ActionRequest } from '../subject';
import type { InputStart } from './inputApi';
import { useInputForm } from './useInputForm';

export interface InputFormProps {
  request: ActionRequest;
  start: InputStart;
  /** Drawn above the form. */
  before?: (form: FormStore) => ReactNode;
  /** Gets the form's store, for a button elsewhere on the page. */
  formRef?: Ref<FormStore>;
  onDirtyChange: (dirty: boolean) => void;
  onDone: (run: ActionRun) => void;
  onCancel: () => void;
}

const hasOwnButtons = (nodes: LayoutNode[] = []): boolean =>
  nodes.some((node) => node.kind === 'stepper' || node.action === 'submit' || hasOwnButtons(node.children));

function focusFirstEmptyInput(within: HTMLElement) {
  const inputs = [
    ...within.querySelectorAll<HTMLInputElement>('form :is(input, textarea):enabled:not([type=hidden])'),
  ];
  (inputs.find((input) => input.value === '') ?? inputs[0])?.focus();
}

function submitLabelOf({ type, action }: ActionRequest) {
  if (action.name === 'add') return t('Create');
  return action.name === 'edit' ? t('Save') : labelOf(type, action);
}

/** An action's input, with the buttons that run it. */
export function InputForm({ request, start, before, formRef, onDirtyChange, onDone, onCancel }: InputFormProps) {
  const submitLabel = start.definition.submitLabel ?? submitLabelOf(request);
  const definition = { ...start.definition, submitLabel, successMessage: t('Done') };
  const form = useInputForm(request, { ...start, definition }, onDone);
  const dirty = useStore(form, (state) => state.dirty && !state.submission);
  const submitting = useStore(form, (state) => state.submitting);
  const frame = useRef<HTMLDivElement>(null);

  useImperativeHandle(formRef, () => form, [form]);
  useEffect(() => onDirtyChange(dirty), [dirty, onDirtyChange]);
  // A dialog has placed the focus before its form has loaded.
  useEffect(() => {
    if (frame.current?.closest('[role=dialog]')) focusFirstEmptyInput(frame.current);
  }, []);
  useEffect(() => () => reportLateFailure(form), [form]);

  const { confirm } = request.action;
  const warning = confirm && <Notice tone="warning">{confirm}</Notice>;
  return (
    <Stack ref={frame} gap="md">
      {before?.(form)}
      {hasOwnButtons(definition.layout) ? (
        <>
          {warning}
          <AdminForm form={form} />
        </>
      ) : (
        <AdminForm form={form}>
          <Layout />
          {warning}
          <SubmitRow request={request} label={submitLabel} busy={submitting} onCancel={onCancel} />
        </AdminForm>
      )}
    </Stack>
  );
}

/** A form that is closed while it is being sent can no longer show why that failed. */
function reportLateFailure(form: FormStore) {
  if (!form.get().submitting) return;
  const stop = form.subscribe(() => {
    const { submitting, failure } = form.get();
    if (submitting) return;
    if (failure) notifyFailure(failure);
    queueMicrotask(() => stop());
  });
}
