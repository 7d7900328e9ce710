import { Box } from '@mantine/core';
import type { ContentType, Entry } from '@platform-cms/core';
import { IconPencil } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { titleOf } from '../entries/entryApi';
import { StatusTag } from '../entries/StatusTag';
import { t } from '../i18n/t';
import { openLink } from '../model/links';
import { DataTable, rowLinkClass } from '../ui/DataTable';
import { Moment } from '../ui/Moment';
import { EmptyState } from '../ui/states';
import { Tag } from '../ui/Tag';

export const recentCount = 10;

export function RecentEntries({ pages }: { pages: { type: ContentType; nodes: Entry[] }[] }) {
  const recent = pages
    .filter(({ type }) => !type.external)
    .flatMap(({ type, nodes }) => nodes.map((entry) => ({ type, entry })))
    .sort((a, b) => Date.parse(b.entry._meta.updatedAt) - Date.parse(a.entry._meta.updatedAt))
    .slice(0, recentCount);

  if (recent.length === 0) {
    return (
      <EmptyState
        icon={IconPencil}
        title={t('Nothing written yet')}
        text={t('The latest changes will appear here.')}
      />
    );
  }
  return (
    <DataTable label={t('Recently changed entries')}>
      <thead>
        <tr>
          <th>{t('Title')}</th>
          <th>{t('Type')}</th>
          <th>{t('Status')}</th>
          <th>{t('Updated')}</th>
        </tr>
      </thead>
      <tbody>
        {recent.map(({ type, entry }) => (
          <tr key={`${type.name}:${entry.id}`}>
            <td>
              <Link {...openLink(type, entry)} className={rowLinkClass}>
                {titleOf(type, entry)}
              </Link>
            </td>
            <td>{type.label}</td>
            <td>
              {type.form && <Tag color="gray">{t('Submitted')}</Tag>}
              {type.drafts && <StatusTag status={entry._meta.status} />}
            </td>
            <Box component="td" c="dimmed">
              <Moment at={entry._meta.updatedAt} />
            </Box>
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
