import type { ReactNode } from 'react';
import classes from './DataTable.module.css';

/** A table that scrolls sideways on its own when the screen is narrow. */
export function DataTable({ label, busy, children }: { label: string; busy?: boolean; children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard.
    <section className={classes.frame} aria-label={label} tabIndex={0}>
      <table className={classes.table} aria-busy={busy}>
        {children}
      </table>
    </section>
  );
}

/** For the one link or button in a row that the whole row should trigger. */
export const rowLinkClass = classes.rowLink;
