import { Group, Pagination, Text } from '@mantine/core';

const pageSize = 25;

export const pageRange = (page: number) => ({ first: pageSize, skip: (page - 1) * pageSize });

interface PagingProps {
  page: number;
  total: number;
  /** Gets the page as the address holds it, where the first is left out. */
  onChange: (page: string | undefined) => void;
}

export function Paging({ page, total, onChange }: PagingProps) {
  const first = (page - 1) * pageSize + 1;
  const last = Math.min(page * pageSize, total);
  return (
    <Group justify="space-between">
      <Text size="sm" c="dimmed" role="status">
        {first.toLocaleString()}–{last.toLocaleString()} of {total.toLocaleString()}
      </Text>
      <Pagination
        size={28}
        gap={4}
        hideWithOnePage
        total={Math.ceil(total / pageSize)}
        value={page}
        onChange={(next) => onChange(next > 1 ? `${next}` : undefined)}
        styles={{ control: { fontSize: 'var(--mantine-font-size-sm)' } }}
        getItemProps={(number) => ({ 'aria-label': `Page ${number}` })}
        getControlProps={(control) => ({ 'aria-label': control === 'next' ? 'Next page' : 'Previous page' })}
      />
    </Group>
  );
}
