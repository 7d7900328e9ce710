import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** One line of a description list. */
export function Fact({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Group justify="space-between" gap="xs">
      <Text component="dt" size="sm" c="dimmed">
        {label}
      </Text>
      <Text component="dd" size="sm">
        {children}
      </Text>
    </Group>
  );
}
