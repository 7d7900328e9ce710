import { Button } from '@mantine/core';
import { IconSum } from '@tabler/icons-react';
import { useChangeSearch, useContentSearch } from '../../app/contentSearch';

/** Stands in the address for a summary without groups. No field's name starts with an underscore. */
export const noField = '_none';

export function SummaryButton() {
  const open = useContentSearch().summary !== undefined;
  const changeSearch = useChangeSearch();
  return (
    <Button
      variant="default"
      bg={open ? 'var(--admin-accent-surface)' : undefined}
      c={open ? 'var(--admin-accent-text)' : undefined}
      aria-expanded={open}
      leftSection={<IconSum size={15} />}
      onClick={() => changeSearch({ summary: open ? undefined : noField, measure: undefined })}
    >
      Summary
    </Button>
  );
}
