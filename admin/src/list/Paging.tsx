import { Group, Pagination, Text } from '@mantine/core';
import { t } from '../i18n/t';

const defaultSize = 25;

export const pageRange = (page: number, size = defaultSize) => ({ first: size, skip: (page - 1) * size });

interface PagingProps {
  page: number;
  size?: number;
  /** Absent while the entries are being counted, when there is known to be a next page. */
  total: number | undefined;
  /** Gets the page as the address holds it, where the first is left out. */
  onChange: (page: string | undefined) => void;
}

export function Paging({ page, size = defaultSize, total, onChange }: PagingProps) {
  const first = (page - 1) * size + 1;
  const last = Math.min(page * size, total ?? Number.POSITIVE_INFINITY);
  return (
    <Group justify="space-between" gap="xs">
      <Text size="sm" c="dimmed" role="status">
        {total === undefined
          ? t('{first}–{last}', { first, last })
          : t('{first}–{last} of {total}', { first, last, total })}
      </Text>
      <Pagination
        size={28}
        gap={4}
        hideWithOnePage
        total={total === undefined ? page + 1 : Math.ceil(total / size)}
        value={page}
        onChange={(next) => onChange(next > 1 ? `${next}` : undefined)}
        styles={{ control: { fontSize: 'var(--mantine-font-size-sm)' } }}
        getItemProps={(number) => ({ 'aria-label': t('Page {number}', { number }) })}
        getControlProps={(control) => ({ 'aria-label': control === 'next' ? t('Next page') : t('Previous page') })}
      />
    </Group>
  );
}
