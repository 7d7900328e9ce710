import { Anchor, Text } from '@mantine/core';

export function Undo({ name, onUndo }: { name: string; onUndo: () => void }) {
  return (
    <Text size="sm" c="dimmed">
      Removed {name}.{' '}
      <Anchor component="button" type="button" size="sm" aria-label={`Undo removing ${name}`} onClick={onUndo}>
        Undo
      </Anchor>
    </Text>
  );
}
