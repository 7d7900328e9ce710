import { type Item, linkOf } from '@platform-cms/core/content';
import { type HTMLAttributes, useState } from 'react';
import { Link } from './Link';
import { useActions } from './useActions';

export interface ActionLinkProps extends Omit<HTMLAttributes<HTMLElement>, 'onClick'> {
  actions: readonly Item[] | null | undefined;
}

/** Runs steps on a click. It is a real link when they are one step that leads somewhere, and otherwise a button. */
export function ActionLink({ actions, className = '', ...element }: ActionLinkProps) {
  const run = useActions();
  const [busy, setBusy] = useState(false);
  const link = linkOf(actions);
  const classes = `pc-action ${className}`.trim();
  if (link) return <Link {...element} {...link} className={classes} />;

  async function start() {
    if (busy) return;
    setBusy(true);
    await run(actions);
    setBusy(false);
  }

  return <button {...element} type="button" className={classes} aria-busy={busy || undefined} onClick={start} />;
}

/** A label, and the steps that a click on it runs. */
export interface ButtonItem {
  _key?: string;
  label?: string | null;
  actions?: Item[];
}

/** A row of buttons, of which the first is the primary one. */
export function Buttons({ buttons }: { buttons: readonly ButtonItem[] | null | undefined }) {
  const labelled = buttons?.filter(({ label }) => label) ?? [];
  if (labelled.length === 0) return null;
  return (
    <div className="pc-buttons">
      {labelled.map(({ _key, label, actions }, index) => (
        <ActionLink
          key={_key ?? index}
          actions={actions}
          className="pc-button"
          data-primary={index === 0 || undefined}
        >
          {label}
        </ActionLink>
      ))}
    </div>
  );
}
