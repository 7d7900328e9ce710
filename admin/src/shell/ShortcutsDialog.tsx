import { Divider, Group, Stack, Switch, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../i18n/t';
import { withElements } from '../i18n/withElements';
import { Dialog } from '../ui/dialogs';
import { Key, useModifier } from './Key';
import { shortcuts, useSingleKeys } from './shortcuts';

function Line({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Group justify="space-between" wrap="nowrap">
      <Text component="dt" size="sm">
        {label}
      </Text>
      <Group component="dd" gap={4} m={0} fz="xs" wrap="nowrap">
        {children}
      </Group>
    </Group>
  );
}

function sequence([first = '', second]: string[]) {
  if (!second) return <Key name={first} />;
  return withElements(t('{first} then {second}'), { first: <Key name={first} />, second: <Key name={second} /> });
}

export function ShortcutsDialog({ onClose }: { onClose: () => void }) {
  const modifier = useModifier();
  const singleKeys = useSingleKeys();
  return (
    <Dialog title={t('Keyboard shortcuts')} onClose={onClose}>
      <Stack component="dl" gap={8} m={0}>
        <Line label={t('Open the command palette')}>
          <Key name={modifier} /> <Key name="K" />
        </Line>
        <Line label={t('Save the open entry')}>
          <Key name={modifier} /> <Key name="S" />
        </Line>
      </Stack>
      <Divider my="md" color="var(--admin-border)" />
      <Switch
        label={t('Single-key shortcuts')}
        description={t(
          'They never act while you type. Turn them off if they disturb speech input or a screen reader.',
        )}
        checked={singleKeys.enabled}
        onChange={(event) => singleKeys.setEnabled(event.currentTarget.checked)}
      />
      <Stack component="dl" gap={8} mt="md" mb={0} c={singleKeys.enabled ? undefined : 'dimmed'}>
        {Object.values(shortcuts).map(({ keys, label }) => (
          <Line key={label} label={label}>
            {sequence(keys)}
          </Line>
        ))}
      </Stack>
    </Dialog>
  );
}
