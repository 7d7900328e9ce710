import { Stack } from '@mantine/core';
import type { Widget } from '../model/screens';
import { WidgetCard } from './WidgetCard';
import classes from './widgets.module.css';

/** Single figures in a row of their own, above the larger widgets. */
export function Widgets({ widgets, headingOrder }: { widgets: Widget[]; headingOrder: 2 | 3 }) {
  const card = (widget: Widget) => (
    <WidgetCard key={`${widget.type}:${widget.name}`} widget={widget} headingOrder={headingOrder} />
  );
  return (
    <Stack gap={12}>
      <div className={classes.stats}>{widgets.filter(({ kind }) => kind === 'stat').map(card)}</div>
      <div className={classes.panels}>{widgets.filter(({ kind }) => kind !== 'stat').map(card)}</div>
    </Stack>
  );
}
