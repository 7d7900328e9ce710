import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './text.module.css';

/** Stands in the text for a block that only a site can draw. */
export function BlockCard({ icon: CardIcon, label, children }: { icon: Icon; label: string; children: ReactNode }) {
  return (
    <div className={classes.card}>
      <CardIcon size={20} aria-hidden />
      <div>
        <div className={classes.cardLabel}>{label}</div>
        <div className={classes.note}>{children}</div>
      </div>
    </div>
  );
}
