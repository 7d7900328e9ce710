import type { EntryStatus } from '@platform-cms/core';
import { t } from '../i18n/t';
import { Tag } from '../ui/Tag';

export const statusLabels: Record<EntryStatus, string> = {
  DRAFT: t('Draft'),
  PUBLISHED: t('Published'),
  CHANGED: t('Changed'),
};

const colors = { DRAFT: 'gray', PUBLISHED: 'green', CHANGED: 'yellow' } as const;

export function StatusTag({ status }: { status: EntryStatus }) {
  return <Tag color={colors[status]}>{statusLabels[status]}</Tag>;
}
