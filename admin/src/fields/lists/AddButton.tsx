import { Button, type ButtonProps, type ElementProps, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { Ref } from 'react';
import type { EditorProps, Item } from '../fieldType';

export function AddButton(
  props: ButtonProps & ElementProps<'button', keyof ButtonProps> & { ref?: Ref<HTMLButtonElement> },
) {
  return <Button variant="default" size="xs" w="fit-content" leftSection={<IconPlus size={14} />} {...props} />;
}

export const isFull = ({ field, value }: Pick<EditorProps<Item[]>, 'field' | 'value'>) =>
  value.length >= (field.maxItems ?? Number.POSITIVE_INFINITY);

/** What a read-only form shows where there is neither a value nor a button to add one. */
export function Nothing() {
  return (
    <Text size="sm" c="dimmed">
      None
    </Text>
  );
}
