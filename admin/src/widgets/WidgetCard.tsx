import { ActionIcon, Anchor, Box, Text, Title } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconChartBar, IconTable } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { useState } from 'react';
import { messageOf } from '../api/errors';
import { Slot } from '../extensions/Slot';
import { t } from '../i18n/t';
import { useContentType } from '../model/contentTypes';
import { hueStyle } from '../model/hues';
import { iconNamed } from '../model/icons';
import { typeLink } from '../model/links';
import type { Widget } from '../model/screens';
import { LoadingRows } from '../ui/states';
import { ChartWidget } from './ChartWidget';
import { Shortlist } from './Shortlist';
import { formatFigure, magnitudeOf, type WidgetData, widgetQuery } from './widgetApi';
import classes from './widgets.module.css';

export function WidgetCard({ widget, headingOrder }: { widget: Widget; headingOrder: 2 | 3 }) {
  const type = useContentType(widget.type);
  const query = useQuery(widgetQuery(widget));
  const [asTable, setAsTable] = useState(false);
  if (!type) return null;

  const isStat = widget.kind === 'stat';
  const canTabulate =
    (widget.kind === 'bar' || widget.kind === 'line') && !widget.renderer && query.data && hasFigures(query.data);
  const Icon = iconNamed(widget.icon ?? type.icon);
  const description = widget.description && (
    <Text size="xs" c="dimmed">
      {widget.description}
    </Text>
  );

  function body(type: ContentType) {
    if (query.data) return <WidgetBody widget={widget} type={type} data={query.data} asTable={asTable} />;
    if (!query.isError) return isStat ? <div className={classes.figure}>&nbsp;</div> : <LoadingRows rows={4} />;
    return (
      <div role="alert" className={classes.note}>
        {messageOf(query.error)}
        <Anchor component="button" inherit onClick={() => query.refetch()}>
          {t('Try again')}
        </Anchor>
      </div>
    );
  }

  return (
    <section aria-label={widget.title} aria-busy={query.isPending} className={classes.widget}>
      <div className={classes.head}>
        <Box flex={1} miw={0}>
          <Title order={headingOrder} size="h2" className={classes.title}>
            {widget.layout || isStat ? (
              <Link
                {...typeLink(type)}
                search={{ layout: widget.layout }}
                activeOptions={{ exact: true }}
                className={classes.link}
              >
                {widget.title}
              </Link>
            ) : (
              widget.title
            )}
          </Title>
          {!isStat && description}
        </Box>
        {isStat && (
          <span className={`tinted ${classes.icon}`} style={hueStyle(widget.hue ?? type.hue)}>
            <Icon size={16} aria-hidden />
          </span>
        )}
        {canTabulate && (
          <ActionIcon
            mt={-4}
            mr={-6}
            aria-label={t('Show as a table')}
            title={t('Show as a table')}
            aria-pressed={asTable}
            onClick={() => setAsTable(!asTable)}
          >
            {asTable ? <IconChartBar size={16} /> : <IconTable size={16} />}
          </ActionIcon>
        )}
      </div>
      {body(type)}
      {isStat && description}
    </section>
  );
}

const hasFigures = ({ points = [] }: WidgetData) => points.some(({ value }) => magnitudeOf(value));

function WidgetBody({
  widget,
  type,
  data,
  asTable,
}: {
  widget: Widget;
  type: ContentType;
  data: WidgetData;
  asTable: boolean;
}) {
  if (widget.renderer) {
    const given = widget.kind === 'custom' ? data.data : data;
    return <Slot kind="widget" name={widget.renderer} props={{ data: given, settings: widget.settings }} />;
  }
  if (widget.kind === 'stat') return <div className={classes.figure}>{formatFigure(data.value, widget)}</div>;
  if (data.entries?.length)
    return <Shortlist type={type} layout={widget.layout} entries={data.entries} total={data.total ?? 0} />;
  if (data.points && hasFigures(data))
    return (
      <ChartWidget
        widget={{ ...widget, hue: widget.hue ?? type.hue ?? undefined }}
        points={data.points}
        asTable={asTable}
      />
    );
  return <div className={classes.note}>{t('Nothing to show')}</div>;
}
