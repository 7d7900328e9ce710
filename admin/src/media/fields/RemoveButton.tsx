import { ActionIcon } from '@mantine/core';
import type { FieldStore } from '@platform-cms/core';
import { IconX } from '@tabler/icons-react';
import { t } from '../../i18n/t';

/** Empties a field, or takes an item out of its list. */
export function RemoveButton({ field, name }: { field: FieldStore; name: string }) {
  return (
    <ActionIcon
      c="dimmed"
      aria-label={t('Remove {name}', { name })}
      onClick={({ currentTarget }) => {
        // Focus would otherwise fall back to the top of the page with this button.
        currentTarget.closest('fieldset')?.focus({ preventScroll: true });
        field.remove();
      }}
    >
      <IconX size={15} />
    </ActionIcon>
  );
}
