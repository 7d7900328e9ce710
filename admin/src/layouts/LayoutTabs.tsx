import type { Icon } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import type { ContentSearch } from '../app/contentSearch';
import { t } from '../i18n/t';
import type { typeLink } from '../model/links';
import classes from './LayoutTabs.module.css';

export interface LayoutTab {
  key: string;
  title: string;
  icon?: Icon;
  link: ReturnType<typeof typeLink>;
  search: ContentSearch;
  current: boolean;
}

const reveal = (tab: HTMLElement | null) => {
  const row = tab?.parentElement;
  if (row) row.scrollLeft = tab.offsetLeft + tab.offsetWidth - row.offsetLeft - row.clientWidth;
};

/** Links to the layouts of a list or of an entry. With one layout there is nothing to choose. */
export function LayoutTabs({ tabs, mt }: { tabs: LayoutTab[]; mt?: number }) {
  if (tabs.length < 2) return null;
  return (
    <nav aria-label={t('Layouts')} className={classes.tabs} style={{ marginTop: mt }}>
      {tabs.map(({ key, title, icon: TabIcon, link, search, current }) => (
        <Link
          key={key}
          {...link}
          ref={current ? reveal : undefined}
          search={search}
          activeOptions={{ exact: true, explicitUndefined: true }}
          aria-current={current ? 'page' : undefined}
          className={classes.tab}
        >
          {TabIcon && <TabIcon size={16} aria-hidden />}
          {title}
        </Link>
      ))}
    </nav>
  );
}
