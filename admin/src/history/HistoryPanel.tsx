import { Button, Stack, Text, Title } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { Link } from '@tanstack/react-router';
import { useState } from 'react';
import { messageOf } from '../api/errors';
import { useContentSearch } from '../app/contentSearch';
import { t } from '../i18n/t';
import { entryLink } from '../model/links';
import { Moment } from '../ui/Moment';
import { Tag } from '../ui/Tag';
import classes from './HistoryPanel.module.css';
import { authorOf, useVersions } from './historyApi';

const shownAtFirst = 5;

/** Who saved when. Each version leads to what it changed. */
export function HistoryPanel({ type, id }: { type: ContentType; id: string }) {
  const { query, versions } = useVersions(type, id);
  const { locale } = useContentSearch();
  const [expanded, setExpanded] = useState(false);
  const shown = expanded ? versions : versions.slice(0, shownAtFirst);

  function showOlder() {
    if (expanded) void query.fetchNextPage();
    setExpanded(true);
  }

  return (
    <Stack component="section" aria-label={t('History')} gap={6}>
      <Title order={2}>{t('History')}</Title>
      {(query.isError || query.isPending) && (
        <Text size="xs" c="dimmed">
          {query.isError ? messageOf(query.error) : t('Loading…')}
        </Text>
      )}
      <ol className={classes.list}>
        {shown.map((saved) => (
          <li key={saved.version}>
            <Link
              {...entryLink(type, id)}
              search={{ locale, version: `${saved.version}` }}
              className={classes.version}
            >
              <span className={classes.number}>{t('Version {version}', { version: saved.version })}</span>
              {saved.isPublished && <Tag color="green">{t('Live')}</Tag>}
              <span className={classes.details}>
                {authorOf(saved)} · <Moment at={saved.savedAt} />
              </span>
            </Link>
          </li>
        ))}
      </ol>
      {(shown.length < versions.length || query.hasNextPage) && (
        <Button variant="default" size="xs" onClick={showOlder}>
          {t('Show older versions')}
        </Button>
      )}
    </Stack>
  );
}
