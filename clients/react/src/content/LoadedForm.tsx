import type { FormDefinition } from '@platform-cms/core';
import { useEffect, useRef } from 'react';
import { Form } from '../Form';
import { useForm, useStore } from '../hooks';
import type { EmbeddedFormProps } from './EmbeddedForm';
import { useRuntime } from './runtime';
import { useActions } from './useActions';

export function LoadedForm({
  definition,
  actions,
}: { definition: FormDefinition } & Pick<EmbeddedFormProps, 'actions'>) {
  const { content, formRenderers } = useRuntime();
  const form = useForm(definition, { client: content.client });
  const submission = useStore(form, (state) => state.submission);
  const run = useActions();
  const handled = useRef(submission);

  useEffect(() => {
    if (!submission || handled.current === submission) return;
    handled.current = submission;
    void run(actions);
  });

  return <Form form={form} renderers={formRenderers} />;
}
