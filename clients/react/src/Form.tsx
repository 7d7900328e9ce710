import type { FormStore, LayoutStore } from '@platform-cms/core';
import { type ComponentProps, type ReactNode, type SyntheticEvent, useMemo } from 'react';
import { findPart, hasSubmitButton, SubmitButton } from './buttons';
import { DrawingContext, useDrawing } from './context';
import { defaultRenderers } from './defaults/defaultRenderers';
import { Layout } from './Field';
import { useStore } from './hooks';
import type { CellProps, Renderers, View } from './renderers';

interface ProviderProps {
  form: FormStore;
  renderers?: Renderers;
  /** By default, the form's own layout. */
  children?: ReactNode;
}

function Provider(props: ProviderProps & { view?: View; mainStepper?: LayoutStore }) {
  const { form, renderers = defaultRenderers, view = 'form', mainStepper } = props;
  const drawing = useMemo(() => ({ form, renderers, view, mainStepper }), [form, renderers, view, mainStepper]);
  return <DrawingContext value={drawing}>{props.children ?? <Layout />}</DrawingContext>;
}

/** Draws fields with no `form` element or button around them: inside another form, or as a detail view. */
export const FormProvider: (props: ProviderProps & { view?: View }) => ReactNode = Provider;

const focusOnMount = (element: HTMLElement | null) => element?.focus();

/** A whole form: its errors, its layout or your own markup, and in their place the success message once it is sent. */
export function Form({ form, renderers, children, ...element }: ProviderProps & ComponentProps<'form'>) {
  const loading = useStore(form, (state) => state.loading);
  const submission = useStore(form, (state) => state.submission);
  const layout = useStore(form.root, (state) => state.layout);
  const stepper = children ? undefined : findPart(layout, ({ node }) => node.kind === 'stepper');
  const { Notice } = (renderers ?? defaultRenderers).parts;

  function proceed(event: SyntheticEvent) {
    event.preventDefault();
    const steps = stepper?.get();
    void (steps?.visible && steps.current < steps.pages.length - 1 ? stepper?.next() : form.submit());
  }

  return (
    <Provider form={form} renderers={renderers} mainStepper={stepper}>
      {submission ? (
        <div ref={focusOnMount} tabIndex={-1}>
          <Notice tone="success">{submission.message}</Notice>
        </div>
      ) : (
        // Posting keeps values out of the address if it is sent before its script has loaded.
        <form
          method="post"
          noValidate
          aria-label={form.definition.label}
          inert={loading}
          {...element}
          onSubmit={proceed}
        >
          <FormErrors />
          {children ?? <Layout />}
          {!children && !hasSubmitButton(layout) && (stepper ? <WithoutSteps stepper={stepper} /> : <SubmitButton />)}
        </form>
      )}
    </Provider>
  );
}

function WithoutSteps({ stepper }: { stepper: LayoutStore }) {
  return useStore(stepper, (state) => !state.visible) && <SubmitButton />;
}

/** The errors about the whole form. `Form` draws them itself. */
export function FormErrors() {
  const { form, renderers } = useDrawing();
  const errors = useStore(form, (state) => state.errors);
  const { Notice } = renderers.parts;
  if (errors.length === 0) return null;
  return (
    <div id={form.root.id} tabIndex={-1}>
      <Notice tone="error">{errors.map(({ message }) => message).join(' ')}</Notice>
    </div>
  );
}

/** One value of an entry, as a table shows it. */
export function Cell(props: Omit<CellProps, 'field' | 'settings'> & { name: string; renderers?: Renderers }) {
  const { definition, name, value, renderers = defaultRenderers } = props;
  const field = definition.fields.find((candidate) => candidate.name === name);
  const Renderer = field && renderers.forCell(field);
  const settings = definition.columns.find((column) => column.field === name)?.settings;
  return Renderer && <Renderer definition={definition} field={field} value={value} settings={settings} />;
}
