import { Stack } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import {
  IconChartBar,
  IconLayout,
  IconLayoutGrid,
  IconLayoutKanban,
  IconSitemap,
  IconTable,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { ListActions } from '../actions/ListActions';
import { useContentSearch } from '../app/contentSearch';
import { t } from '../i18n/t';
import { LanguageSwitcher } from '../languages/LanguageSwitcher';
import { useLanguage } from '../languages/useLanguage';
import { type LayoutTab, LayoutTabs } from '../layouts/LayoutTabs';
import { iconNamed } from '../model/icons';
import { dashboardLink, typeLink } from '../model/links';
import type { ListLayout, ListQuery, Screens } from '../model/screens';
import { TrashButton } from '../trash/TrashButton';
import { Page } from '../ui/Page';
import { HelpButton } from './HelpButton';

const kindIcons = {
  table: IconTable,
  cards: IconLayoutGrid,
  board: IconLayoutKanban,
  tree: IconSitemap,
  custom: IconLayout,
};

interface TypePageProps {
  type: ContentType;
  screens: Screens;
  /** Absent on the dashboard. */
  layout?: ListLayout;
  /** What the list's actions apply to. Without it they are not offered. */
  query?: ListQuery;
  children: ReactNode;
}

/** The header and the tabs that a type's lists and its dashboard share. */
export function TypePage({ type, screens, layout, query, children }: TypePageProps) {
  const { locale, q, status, filter } = useContentSearch();
  const language = useLanguage(type);
  // What was looked for stays. The order and the page belong to one layout.
  const kept = { locale, q, status, filter };

  const tabs: LayoutTab[] = screens.lists.map((list, position) => ({
    key: `list:${list.name}`,
    title: list.title,
    icon: iconNamed(list.icon, kindIcons[list.kind]),
    link: typeLink(type),
    search: { ...kept, layout: position > 0 ? list.name : undefined },
    current: list === layout,
  }));
  if (screens.widgets.length > 0) {
    tabs.push({
      key: 'dashboard',
      title: t('Dashboard'),
      icon: IconChartBar,
      link: dashboardLink(type),
      search: { locale },
      current: !layout,
    });
  }

  const actions = (
    <>
      {type.graphql.trash && <TrashButton type={type} />}
      {layout && <LanguageSwitcher language={language} />}
      {query && <ListActions type={type} screens={screens} query={query} position="top" />}
    </>
  );
  return (
    <Page title={type.pluralLabel} badge={<HelpButton help={screens.help} />} actions={actions}>
      <Stack gap="sm">
        <LayoutTabs tabs={tabs} mt={-14} />
        {children}
      </Stack>
    </Page>
  );
}
