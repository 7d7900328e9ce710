import { Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { IconChevronRight } from '@tabler/icons-react';
import { Link, type LinkOptions } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import classes from './Page.module.css';

export const usePageTitle = (title: string) => useDocumentTitle(`${title} · Platform`);

interface PageProps {
  title: string;
  parent?: { label: string; link: LinkOptions };
  /** Shown beside the title. */
  badge?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** The header's buttons may wrap, and whatever sticks below it must know how far down that is. */
function publishHeight(header: HTMLDivElement) {
  const observer = new ResizeObserver(() =>
    header.parentElement?.style.setProperty('--page-header-height', `${header.offsetHeight}px`),
  );
  observer.observe(header);
  return () => observer.disconnect();
}

export function Page({ title, parent, badge, actions, children }: PageProps) {
  usePageTitle(title);
  return (
    <>
      <div ref={publishHeight} className={classes.header}>
        <div className={classes.heading}>
          {parent && (
            <>
              <Link {...parent.link} activeOptions={{ exact: true }} className={classes.parent}>
                {parent.label}
              </Link>
              <IconChevronRight size={14} className={classes.separator} aria-hidden />
            </>
          )}
          <Title order={1} className={classes.title}>
            {title}
          </Title>
          {badge}
        </div>
        {actions && <div className={classes.actions}>{actions}</div>}
      </div>
      <div className={classes.body}>{children}</div>
    </>
  );
}
