import {
  Area,
  AreaChart,
  Bar,
  BarChart,
  CartesianGrid,
  LabelList,
  Pie,
  PieChart,
  Tooltip,
  type TooltipContentProps,
  XAxis,
  YAxis,
} from 'recharts';
import type { Widget } from '../model/screens';
import { type Datum, liesDown } from './series';
import { formatFigure } from './widgetApi';
import classes from './widgets.module.css';

interface ChartProps {
  widget: Widget;
  series: Datum[];
}

// The table beside the drawing is what keyboards and screen readers use.
const frame = { responsive: true, accessibilityLayer: false, style: { width: '100%', height: '100%' } };
const axis = { axisLine: false, tickLine: false, tick: { fill: 'var(--mantine-color-dimmed)' } };
const shape = { dataKey: 'value', isAnimationActive: false };

const longestLabel = 20;
// Unbreakable, since a label that wraps would run into its neighbours.
const shortened = (label: string) =>
  (label.length > longestLabel ? `${label.slice(0, longestLabel - 1)}…` : label).replaceAll(' ', '\u00a0');

function Tip({ payload }: TooltipContentProps) {
  const datum = payload[0]?.payload as Datum | undefined;
  if (!datum) return null;
  return (
    <div className={classes.tooltip}>
      {datum.label}: <strong>{datum.text}</strong>
    </div>
  );
}

const tooltip = (cursor: object) => <Tooltip content={Tip} cursor={cursor} isAnimationActive={false} />;
const barCursor = { fill: 'var(--admin-hover)' };

export default function Chart(props: ChartProps) {
  if (props.widget.kind === 'donut') return <Donut {...props} />;
  return liesDown(props.widget.kind, props.series) ? <LyingBars {...props} /> : <Upright {...props} />;
}

function Donut({ series }: ChartProps) {
  return (
    <PieChart {...frame} margin={{ top: 0, right: 0, bottom: 0, left: 0 }}>
      <Pie
        {...shape}
        data={series}
        innerRadius="64%"
        outerRadius="100%"
        startAngle={90}
        endAngle={-270}
        stroke="var(--mantine-color-body)"
        strokeWidth={series.length > 1 ? 2 : 0}
        rootTabIndex={-1}
      />
      {tooltip({})}
    </PieChart>
  );
}

const characterWidth = 7;

function LyingBars({ series }: ChartProps) {
  const roomFor = (texts: string[]) => Math.max(...texts.map(({ length }) => length)) * characterWidth + 12;
  return (
    <BarChart
      {...frame}
      data={series}
      layout="vertical"
      margin={{ top: 0, bottom: 0, left: 0, right: roomFor(series.map(({ text }) => text)) }}
    >
      <XAxis
        type="number"
        hide
        domain={[(least: number) => Math.min(least, 0), (most: number) => Math.max(most, 0)]}
      />
      <YAxis
        {...axis}
        type="category"
        dataKey="label"
        interval={0}
        width={roomFor(series.map(({ label }) => shortened(label)))}
        tickFormatter={shortened}
      />
      <Bar {...shape} radius={4} barSize={18} minPointSize={2}>
        <LabelList
          dataKey="text"
          position="right"
          fill="var(--mantine-color-text)"
          formatter={(text) => String(text).replaceAll(' ', '\u00a0')}
        />
      </Bar>
      {tooltip(barCursor)}
    </BarChart>
  );
}

function Upright({ widget, series }: ChartProps) {
  const isLine = widget.kind === 'line';
  const Frame = isLine ? AreaChart : BarChart;
  const colour = series[0]?.fill;
  const wholeNumbers = series.every(({ value }) => Number.isInteger(value ?? 0));
  return (
    <Frame {...frame} data={series} margin={{ top: 8, right: 20, bottom: 0, left: 0 }}>
      <CartesianGrid vertical={false} stroke="var(--admin-border)" />
      <XAxis
        {...axis}
        dataKey="label"
        minTickGap={8}
        tickMargin={6}
        interval="equidistantPreserveStart"
        tickFormatter={shortened}
      />
      <YAxis
        {...axis}
        width="auto"
        allowDecimals={!wholeNumbers}
        tickFormatter={(value: number) => formatFigure(value, widget, 'compact')}
      />
      {isLine ? (
        <Area
          {...shape}
          type="linear"
          stroke={colour}
          strokeWidth={2}
          fill={colour}
          fillOpacity={0.1}
          dot={series.length === 1}
        />
      ) : (
        <Bar {...shape} radius={[3, 3, 0, 0]} maxBarSize={36} />
      )}
      {tooltip(isLine ? { stroke: 'var(--mantine-color-default-border)' } : barCursor)}
    </Frame>
  );
}
