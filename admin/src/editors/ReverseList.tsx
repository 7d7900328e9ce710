import { Anchor, Text } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import type { FieldProps } from '@platform-cms/react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { use } from 'react';
import { queryClient } from '../api/queryClient';
import { contentKey, titleOf } from '../entries/entryApi';
import { findEntries } from '../entries/findEntries';
import { StatusTag } from '../entries/StatusTag';
import { t } from '../i18n/t';
import { encodeFilter } from '../list/filters';
import { formQuery, useContentType } from '../model/contentTypes';
import { entryLink, typeLink } from '../model/links';
import { EntryContext } from './EntryContext';
import { FieldFrame } from './FieldFrame';
import classes from './lists/lists.module.css';

const shownCount = 10;

/** The entries that refer to this one. It is changed from their side. */
export function ReverseList(props: FieldProps) {
  const field = props.field.definition;
  const target = useContentType(field.target);
  const { entryId } = use(EntryContext);

  function content() {
    if (!target || !field.via) return <Note>{t('Your role cannot see these entries.')}</Note>;
    if (!entryId) return <Note>{t('Once this is saved, the entries that refer to it appear here.')}</Note>;
    return <Referrers target={target} via={field.via} id={entryId} />;
  }
  return <FieldFrame {...props}>{content()}</FieldFrame>;
}

function Referrers({ target, via, id }: { target: ContentType; via: string; id: string }) {
  const { data, error } = useQuery({
    queryKey: [contentKey, 'referrers', target.name, via, id],
    queryFn: async ({ signal }) => {
      const form = await queryClient.ensureQueryData(formQuery(target, 'INDEX'));
      const isList = form.fields.find((field) => field.name === via)?.list;
      const pointsHere = { id: { eq: id } };
      const where = { [via]: isList ? { some: pointsHere } : pointsHere };
      return findEntries(target, { where, first: shownCount }, signal);
    },
  });

  if (!data) return <Note>{error?.message ?? t('Loading…')}</Note>;
  if (data.totalCount === 0) return <Note>{t('Nothing refers to this yet.')}</Note>;

  const search = { filter: [encodeFilter({ field: via, operator: 'eq', value: id })] };
  return (
    <>
      <ul className={classes.list}>
        {data.nodes.map((entry) => (
          <li key={entry.id} className={`${classes.card} ${classes.cardTitle}`}>
            <Anchor
              size="sm"
              c="inherit"
              flex={1}
              p={7}
              truncate
              renderRoot={(props) => <Link {...props} {...entryLink(target, entry.id)} />}
            >
              {titleOf(target, entry)}
            </Anchor>
            {target.drafts && <StatusTag status={entry._meta.status} />}
          </li>
        ))}
      </ul>
      {data.totalCount > shownCount && (
        <Anchor size="sm" renderRoot={(props) => <Link {...props} {...typeLink(target)} search={search} />}>
          {t('Show all {count}', { count: data.totalCount })}
        </Anchor>
      )}
    </>
  );
}

function Note({ children }: { children: string }) {
  return (
    <Text size="sm" c="dimmed">
      {children}
    </Text>
  );
}
