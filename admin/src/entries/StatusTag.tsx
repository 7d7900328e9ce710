import type { EntryStatus } from '@platform-cms/core';
import { Tag } from '../ui/Tag';

export const statusLabels: Record<EntryStatus, string> = {
  DRAFT: 'Draft',
  PUBLISHED: 'Published',
  CHANGED: 'Changed',
};

const colors = { DRAFT: 'gray', PUBLISHED: 'green', CHANGED: 'yellow' } as const;

export function StatusTag({ status }: { status: EntryStatus }) {
  return <Tag color={colors[status]}>{statusLabels[status]}</Tag>;
}
