import { Anchor, Text } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { titleOf } from '../entries/entryApi';
import { t } from '../i18n/t';
import { entryLink, typeLink, viewLink } from '../model/links';
import { screensQuery } from '../model/screens';
import type { ListedEntry } from './widgetApi';
import classes from './widgets.module.css';

interface ShortlistProps {
  type: ContentType;
  layout?: string;
  entries: ListedEntry[];
  total: number;
}

export function Shortlist({ type, layout, entries, total }: ShortlistProps) {
  const linkTo = useQuery(screensQuery(type)).data?.details.length === 0 ? entryLink : viewLink;
  const more = total > entries.length && t('{shown} of {total}', { shown: entries.length, total });
  return (
    <>
      <ul className={classes.entries}>
        {entries.map(({ id, title, subtitle }) => (
          <li key={id}>
            <Link {...linkTo(type, id)}>
              <Text size="sm" fw={500} truncate>
                {titleOf(type, { _title: title })}
              </Text>
              <Text size="xs" c="dimmed" truncate>
                {subtitle}
              </Text>
            </Link>
          </li>
        ))}
      </ul>
      {more && (
        <Text size="xs" c="dimmed">
          {more}
          {' · '}
          <Anchor
            inherit
            underline="always"
            renderRoot={(props) => (
              <Link {...props} {...typeLink(type)} search={{ layout }} activeOptions={{ exact: true }} />
            )}
          >
            {t('Open the list')}
          </Anchor>
        </Text>
      )}
    </>
  );
}
