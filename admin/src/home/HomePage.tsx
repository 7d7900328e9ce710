import { Box, Stack, Text, Title } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconPuzzle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { messageOf } from '../api/errors';
import { TypeIcon } from '../entries/EntryThumb';
import { contentKey } from '../entries/entryApi';
import { findAcrossTypes } from '../entries/findEntries';
import { t, tn } from '../i18n/t';
import { hasOwnPlace } from '../media/mediaTypes';
import { byCategory, menuLabel, useContentTypes } from '../model/contentTypes';
import { typeLink } from '../model/links';
import { useUser } from '../session/auth';
import { Notice } from '../ui/Notice';
import { Page } from '../ui/Page';
import { EmptyState, Loaded, LoadingRows } from '../ui/states';
import { Widgets } from '../widgets/Widgets';
import { homeWidgetsQuery } from '../widgets/widgetApi';
import classes from './HomePage.module.css';
import { RecentEntries, recentCount } from './RecentEntries';

export function HomePage() {
  const types = useContentTypes().filter(hasOwnPlace);
  return (
    <Page title={t('Home')}>{types.length === 0 ? <NoTypes /> : <Overview categories={byCategory(types)} />}</Page>
  );
}

function Overview({ categories }: { categories: ReturnType<typeof byCategory> }) {
  const types = categories.flatMap(([, members]) => members);
  const widgets = useQuery(homeWidgetsQuery);
  const overview = useQuery({
    queryKey: [contentKey, 'overview', types.map((type) => type.name)],
    queryFn: ({ signal }) => findAcrossTypes(types, { first: recentCount }, signal),
  });
  const countFor = (type: ContentType) => overview.data?.find((page) => page.type.name === type.name)?.totalCount;

  // The widgets are first, and would push everything else down if they came later.
  if (widgets.isPending) return <LoadingRows />;
  return (
    <Stack gap={32} maw={1100} mx="auto" mt={4}>
      {widgets.isError && (
        <Notice tone="error" title={t('The widgets could not be loaded')}>
          {messageOf(widgets.error)}
        </Notice>
      )}
      {categories.map(([category, members]) => {
        const own = members.flatMap(({ name }) => widgets.data?.filter(({ type }) => type === name) ?? []);
        return (
          own.length > 0 && (
            <Section key={category} title={category}>
              <Widgets widgets={own} headingOrder={3} />
            </Section>
          )
        );
      })}
      <Section title={t('Content')}>
        <div className={classes.cards}>
          {types.map((type) => (
            <TypeCard key={type.name} type={type} count={countFor(type)} />
          ))}
        </div>
      </Section>
      <Section title={t('Recently changed')}>
        <Loaded query={overview} loading={<LoadingRows rows={5} />}>
          {(pages) => <RecentEntries pages={pages} />}
        </Loaded>
      </Section>
    </Stack>
  );
}

function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section>
      <Title order={2} mb="sm">
        {title}
      </Title>
      {children}
    </section>
  );
}

function TypeCard({ type, count }: { type: ContentType; count: number | undefined }) {
  const size = count === undefined || type.singleton ? '' : ` · ${tn(count, '{count} entry', '{count} entries')}`;
  return (
    <Link {...typeLink(type)} className={classes.card}>
      <TypeIcon type={type} size={36} />
      <Box miw={0}>
        <Text fw={550} truncate>
          {menuLabel(type)}
        </Text>
        <Text size="xs" c="dimmed" truncate>
          {type.category + size}
        </Text>
      </Box>
    </Link>
  );
}

function NoTypes() {
  const text = useUser().isAdministrator
    ? t('Content types come from features. Add one to the server and restart it, and its types will appear here.')
    : t('Your role does not include any content. An administrator can change that.');
  return <EmptyState icon={IconPuzzle} title={t('No content to manage')} text={text} />;
}
