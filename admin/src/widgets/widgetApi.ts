import type { Hue, Json } from '@platform-cms/core';
import { queryOptions } from '@tanstack/react-query';
import { graphql } from '../api/graphql';
import { contentKey } from '../entries/entryApi';
import { formatLocale } from '../i18n/language';
import { modelStaleTime } from '../model/contentTypes';
import type { Widget } from '../model/screens';

export interface Point {
  key: string | null;
  label: string;
  value: Json;
  hue?: Hue;
}

export interface ListedEntry {
  id: string;
  title: string | null;
  subtitle: string | null;
}

/** Each kind of widget has its own members. */
export interface WidgetData {
  value?: Json;
  points?: Point[];
  entries?: ListedEntry[];
  total?: number;
  data?: Json;
}

export const homeWidgetsQuery = queryOptions({
  queryKey: ['widgets'],
  staleTime: modelStaleTime,
  queryFn: async () => (await graphql<{ widgets: Widget[] }>('query Widgets { widgets }')).widgets,
});

/** Each widget has a request of its own, so that a slow or failing one holds up no other. */
export const widgetQuery = ({ type, name }: Widget) =>
  queryOptions({
    queryKey: [contentKey, 'widget', type, name],
    async queryFn({ signal }) {
      const query = 'query Widget($type: String!, $name: String!) { widget(type: $type, name: $name) }';
      return (await graphql<{ widget: WidgetData }>(query, { type, name }, signal)).widget;
    },
  });

/** For drawing. The text of a figure is made from all its digits. */
export const magnitudeOf = (value: Json | undefined) =>
  value === null || value === undefined ? null : Number(String(value));

export function formatFigure(value: Json | undefined, { currency }: Pick<Widget, 'currency'>, notation?: 'compact') {
  if (value === null || value === undefined) return '–';
  const style: Intl.NumberFormatOptions = currency
    ? { style: 'currency', currency, trailingZeroDisplay: 'stripIfInteger' }
    : { maximumFractionDigits: notation ? 1 : 2 };
  return new Intl.NumberFormat(formatLocale, { ...style, notation }).format(String(value) as `${number}`);
}
