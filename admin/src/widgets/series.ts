import type { Hue } from '@platform-cms/core';
import { t } from '../i18n/t';
import { hueColour } from '../model/hues';
import type { Widget } from '../model/screens';
import { formatFigure, magnitudeOf, type Point } from './widgetApi';

/** A point, ready to be drawn and to be read. */
export interface Datum {
  label: string;
  value: number | null;
  text: string;
  fill: string;
}

// In an order that keeps neighbours apart.
const palette: Hue[] = [
  'indigo',
  'teal',
  'orange',
  'grape',
  'cyan',
  'yellow',
  'pink',
  'lime',
  'violet',
  'red',
  'blue',
  'green',
];

/** Bars and lines share the widget's hue. Slices must differ, so those without a hue of their own get an unused one. */
export function seriesOf(widget: Pick<Widget, 'kind' | 'hue' | 'currency'>, points: Point[]): Datum[] {
  const unused = palette.filter((hue) => !points.some((point) => point.hue === hue));
  // The one option that has no hue is gray, as its badge is.
  const isOnlyPlainOne = points.length > 1 && points.filter(({ hue }) => !hue).length === 1;
  const sliceHue = (point: Point, position: number) =>
    point.key === null || isOnlyPlainOne ? 'gray' : unused[position % unused.length];
  return points.map((point, position) => ({
    label: point.label || t('No value'),
    value: magnitudeOf(point.value),
    text: formatFigure(point.value, widget),
    fill: hueColour(point.hue ?? (widget.kind === 'donut' ? sliceHue(point, position) : widget.hue) ?? 'indigo'),
  }));
}

export const donutSize = 148;

/** Names are easier to read beside bars that lie down, as long as there are few. */
export const liesDown = (kind: Widget['kind'], series: Datum[]) => kind === 'bar' && series.length <= 10;

export const chartHeight = (kind: Widget['kind'], series: Datum[]) =>
  liesDown(kind, series) ? series.length * 32 : 200;
