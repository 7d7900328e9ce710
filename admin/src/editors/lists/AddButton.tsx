import { Button, type ButtonProps, type ElementProps, Text } from '@mantine/core';
import type { FieldState } from '@platform-cms/core';
import { IconPlus } from '@tabler/icons-react';
import type { Ref } from 'react';
import { t } from '../../i18n/t';

export function AddButton(
  props: ButtonProps & ElementProps<'button', keyof ButtonProps> & { ref?: Ref<HTMLButtonElement> },
) {
  return <Button variant="default" size="xs" w="fit-content" leftSection={<IconPlus size={14} />} {...props} />;
}

export const isFull = ({ children, limits }: FieldState) => children.length >= Number(limits.maxItems);

/** What a read-only form shows where there is neither a value nor a button to add one. */
export function Nothing() {
  return (
    <Text size="sm" c="dimmed">
      {t('None')}
    </Text>
  );
}
