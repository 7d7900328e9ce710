import { Anchor, Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ContentType, Entry } from '@platform-cms/core';
import { IconPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { useState } from 'react';
import { RowActions } from '../actions/RowActions';
import { cardGridClass, EntryCard } from '../entries/EntryCard';
import { listedUnder } from '../entries/entryApi';
import { canAdd } from '../entries/NewEntryButton';
import { useEntryPage } from '../entries/useEntryPage';
import { t } from '../i18n/t';
import { useLanguage } from '../languages/useLanguage';
import { encodeFilter } from '../list/filters';
import { Paging, pageRange } from '../list/Paging';
import { sortOf, sortPathsOf, toOrderBy } from '../list/sorting';
import { useContentType, useContentTypes } from '../model/contentTypes';
import { prefilledLink, typeLink } from '../model/links';
import { fieldNamed, type TypeModel, typeModelQuery } from '../model/typeModel';
import { formatNumber } from '../text/numbers';
import { ErrorState, Loaded, LoadingRows } from '../ui/states';
import { selectionOf, useShownValues } from '../values/shownValues';
import classes from './detail.module.css';

const pageSize = 12;

interface Relation {
  title?: string;
  /** The reference that points at the entry on show. */
  via: string;
  owner: Entry;
}

/** The entries of another type that refer to this one. */
export function RelatedSection({ type, ...relation }: Relation & { type: string }) {
  const target = useContentType(type);
  return target && <ModelLoader target={target} {...relation} />;
}

function ModelLoader({ target, ...relation }: Relation & { target: ContentType }) {
  return (
    <Loaded query={useQuery(typeModelQuery(target, 'INDEX'))} loading={<LoadingRows rows={2} />}>
      {(model) => <Related model={model} {...relation} />}
    </Loaded>
  );
}

function Related({ model, via, owner, title = model.type.pluralLabel }: Relation & { model: TypeModel }) {
  const { type, screens } = model;
  const { id } = owner;
  const [page, setPage] = useState(1);
  // Every card would name the entry whose page this is.
  const values = useShownValues(model, screens.summary.fields).filter(({ field }) => field.name !== via || field.list);
  const paths = sortPathsOf(model, screens.lists[0], useContentTypes());
  const pointsHere = { id: { eq: id } };
  const { rows, total } = useEntryPage(type, {
    where: { [via]: fieldNamed(model, via)?.list ? { some: pointsHere } : pointsHere },
    orderBy: toOrderBy({ paths, sort: sortOf({}, type, screens.lists[0], paths) }),
    locale: useLanguage(type).code,
    selection: `_actions ${selectionOf(values)}`,
    ...pageRange(page, pageSize),
  });
  const entries = rows.data?.nodes;
  // The last entry of the last page may have been deleted.
  if (page > 1 && entries?.length === 0 && !rows.isPlaceholderData) setPage(page - 1);

  function content() {
    if (!entries)
      return rows.isError ? (
        <ErrorState error={rows.error} onRetry={() => rows.refetch()} />
      ) : (
        <LoadingRows rows={2} />
      );
    if (entries.length === 0) return <div className={classes.nothing}>{t('Nothing here yet')}</div>;
    return (
      <Stack gap="sm">
        <ul className={cardGridClass} aria-busy={rows.isPlaceholderData}>
          {entries.map((entry) => (
            <li key={entry.id}>
              <EntryCard
                type={type}
                entry={listedUnder(owner._title ?? undefined, entry)}
                look={screens.summary}
                values={values}
                controls={<RowActions type={type} screens={screens} entry={entry} />}
              />
            </li>
          ))}
        </ul>
        {(total === undefined || total > pageSize) && (
          <Paging page={page} size={pageSize} total={total} onChange={(next) => setPage(Number(next ?? 1))} />
        )}
      </Stack>
    );
  }

  const filter = [encodeFilter({ field: via, operator: 'eq', value: id })];
  return (
    <section aria-label={title}>
      <div className={classes.heading}>
        <Title order={2}>{title}</Title>
        <Text size="sm" c="dimmed">
          {total ? formatNumber(total) : null}
        </Text>
        <Group gap="sm" ml="auto">
          {Boolean(total) && fieldNamed(model, via)?.filterable && (
            <Anchor size="sm" renderRoot={(props) => <Link {...props} {...typeLink(type)} search={{ filter }} />}>
              {t('Show as a list')}
            </Anchor>
          )}
          {canAdd(screens) && (
            <Button
              variant="default"
              size="xs"
              leftSection={<IconPlus size={14} />}
              renderRoot={(props) => <Link {...props} {...prefilledLink(type, { [via]: id })} />}
            >
              {t('Add {label}', { label: type.label })}
            </Button>
          )}
        </Group>
      </div>
      {content()}
    </section>
  );
}
