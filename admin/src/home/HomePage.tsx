import { Box, Stack, Text, Title } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconPuzzle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { contentKey } from '../entries/entryApi';
import { findAcrossTypes } from '../entries/findEntries';
import { byCategory, menuLabel, useContentTypes } from '../model/contentTypes';
import { iconNamed } from '../model/icons';
import { typeLink } from '../model/paths';
import { useUser } from '../session/auth';
import { countOf } from '../text/words';
import { Page } from '../ui/Page';
import { EmptyState, Loaded, LoadingRows } from '../ui/states';
import classes from './HomePage.module.css';
import { RecentEntries, recentCount } from './RecentEntries';

export function HomePage() {
  const types = byCategory(useContentTypes()).flatMap(([, members]) => members);
  const overview = useQuery({
    queryKey: [contentKey, 'overview', types.map((type) => type.name)],
    queryFn: ({ signal }) => findAcrossTypes(types, { first: recentCount }, signal),
  });
  const countFor = (type: ContentType) => overview.data?.find((page) => page.type.name === type.name)?.totalCount;

  return (
    <Page title="Home">
      {types.length === 0 ? (
        <NoTypes />
      ) : (
        <Stack gap={32} maw={1100} mx="auto" mt={4}>
          <section>
            <Title order={2} mb="sm">
              Content
            </Title>
            <div className={classes.cards}>
              {types.map((type) => (
                <TypeCard key={type.name} type={type} count={countFor(type)} />
              ))}
            </div>
          </section>
          <section>
            <Title order={2} mb="sm">
              Recently changed
            </Title>
            <Loaded query={overview} loading={<LoadingRows rows={5} />}>
              {(pages) => <RecentEntries pages={pages} />}
            </Loaded>
          </section>
        </Stack>
      )}
    </Page>
  );
}

function TypeCard({ type, count }: { type: ContentType; count: number | undefined }) {
  const Icon = iconNamed(type.icon);
  const size = count === undefined || type.singleton ? '' : ` · ${countOf(count, 'entry', 'entries')}`;
  return (
    <Link {...typeLink(type)} className={classes.card}>
      <span className={classes.icon}>
        <Icon size={19} aria-hidden />
      </span>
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
    ? 'Content types come from features. Add one to the server and restart it, and its types will appear here.'
    : 'Your role does not include any content. An administrator can change that.';
  return <EmptyState icon={IconPuzzle} title="No content to manage" text={text} />;
}
