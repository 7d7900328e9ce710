import type { ReactNode } from 'react';
import classes from './Tag.module.css';

/** A short state, with a coloured dot. The words carry the meaning, so colour is never needed to read it. */
export function Tag({ color, children }: { color: 'gray' | 'green' | 'yellow' | 'red'; children: ReactNode }) {
  return (
    <span className={classes.tag}>
      <span className={classes.dot} style={{ background: `var(--mantine-color-${color}-6)` }} />
      {children}
    </span>
  );
}
