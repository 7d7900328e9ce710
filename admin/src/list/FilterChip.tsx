import { CloseButton, Group, Text } from '@mantine/core';
import type { FormDefinition } from '@platform-cms/core';
import { t } from '../i18n/t';
import type { Filter } from './filters';
import { useFilterText } from './useFilterText';

export function FilterChip({
  form,
  filter,
  onRemove,
}: {
  form: FormDefinition;
  /** Absent for a condition that no filter gives. */
  filter: Filter | undefined;
  onRemove?: () => void;
}) {
  const text = useFilterText(form, filter);
  return (
    <Group
      gap={2}
      pl={10}
      pr={onRemove ? 2 : 10}
      h={28}
      maw="100%"
      wrap="nowrap"
      bg="var(--admin-accent-surface)"
      bdrs={6}
    >
      <Text size="sm" c="var(--admin-accent-text)" truncate>
        {text}
      </Text>
      {onRemove && (
        <CloseButton
          size={24}
          c="var(--admin-accent-text)"
          aria-label={t('Remove filter: {filter}', { filter: text })}
          onClick={onRemove}
        />
      )}
    </Group>
  );
}
