import { VisuallyHidden } from '@mantine/core';
import { lazy, Suspense } from 'react';
import { Boundary } from '../extensions/Boundary';
import type { Widget } from '../model/screens';
import { chartHeight, type Datum, donutSize, seriesOf } from './series';
import type { Point } from './widgetApi';
import classes from './widgets.module.css';

const Chart = lazy(() => import('./Chart'));

/** A drawing, and the same figures as a table. Screen readers get the table, as does everyone if the drawing fails. */
export function ChartWidget({ widget, points, asTable }: { widget: Widget; points: Point[]; asTable: boolean }) {
  const series = seriesOf(widget, points);
  const isDonut = widget.kind === 'donut';
  const table = <Figures label={widget.title} series={series} swatches={isDonut} />;
  if (asTable) return table;

  const size = isDonut ? { width: donutSize, height: donutSize } : { height: chartHeight(widget.kind, series) };
  return (
    <Boundary fallback={table}>
      <div className={isDonut ? classes.donut : undefined}>
        <div aria-hidden className={classes.chart} style={size}>
          <Suspense>
            <Chart widget={widget} series={series} />
          </Suspense>
        </div>
        {isDonut ? table : <VisuallyHidden component="div">{table}</VisuallyHidden>}
      </div>
    </Boundary>
  );
}

function Figures({ label, series, swatches }: { label: string; series: Datum[]; swatches: boolean }) {
  return (
    <table aria-label={label} className={classes.points}>
      <tbody>
        {series.map((datum, position) => (
          <tr key={position}>
            <th scope="row">
              {swatches && <span className={classes.swatch} style={{ background: datum.fill }} />}
              {datum.label}
            </th>
            <td>{datum.text}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
