import type { MouseEvent } from 'react';
import { Action } from '../Field';
import { useStore } from '../hooks';
import { Markup } from '../Markup';
import type { LayoutProps } from '../renderers';

export function Stack({ part, children }: LayoutProps) {
  return <div data-layout={part.node.kind}>{children}</div>;
}

export function Grid({ part, children }: LayoutProps) {
  const style = { display: 'grid', gridTemplateColumns: `repeat(${part.node.columns}, minmax(0, 1fr))` };
  return (
    <div data-layout="grid" style={style}>
      {children}
    </div>
  );
}

/** Also a step, and in a detail view a tab. It takes the focus when it is opened. */
export function Section({ part, children }: LayoutProps) {
  const { kind, title, description } = part.node;
  return (
    <fieldset id={part.id} tabIndex={-1} data-layout={kind}>
      {title && <legend>{title}</legend>}
      {description && <p data-part="description">{description}</p>}
      {children}
    </fieldset>
  );
}

export const Divider = () => <hr />;

export const Nothing = () => null;

export function Text({ part }: LayoutProps) {
  return (
    <div data-layout="text">
      <Markup content={part.node.content ?? []} />
    </div>
  );
}

export function Button({ form, part }: LayoutProps) {
  const { action = '', title } = part.node;
  const submits = action === 'submit';
  const busy = useStore(form, (state) => submits && state.submitting);

  function press(event: MouseEvent) {
    event.preventDefault();
    form.act(action, part.owner);
  }

  return (
    <Action type={submits ? 'submit' : 'button'} primary={submits || undefined} busy={busy} onClick={press}>
      {title}
    </Action>
  );
}
