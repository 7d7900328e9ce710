import { Avatar, Box, Menu, Text, UnstyledButton, useMantineColorScheme } from '@mantine/core';
import {
  IconCheck,
  IconDeviceDesktop,
  IconLogout,
  IconMoon,
  IconPassword,
  IconSelector,
  IconSun,
} from '@tabler/icons-react';
import { signOut, useUser } from '../session/auth';
import { notifyFailure } from '../ui/notify';

const schemes = [
  { value: 'light', label: 'Light', icon: IconSun },
  { value: 'dark', label: 'Dark', icon: IconMoon },
  { value: 'auto', label: 'Same as the system', icon: IconDeviceDesktop },
] as const;

export function AccountMenu({ className, onChangePassword }: { className?: string; onChangePassword: () => void }) {
  const user = useUser();
  const { colorScheme, setColorScheme } = useMantineColorScheme();

  return (
    <Menu position="top-start" width="target">
      <Menu.Target>
        <UnstyledButton className={className} aria-label={`Account: ${user.name}`}>
          <Avatar name={user.name} size={28} variant="filled" color="indigo" aria-hidden />
          <Box flex={1} miw={0}>
            <Text size="sm" fw={500} lh={1.3} truncate>
              {user.name}
            </Text>
            <Text size="xs" c="dimmed" lh={1.3} truncate>
              {user.email}
            </Text>
          </Box>
          <IconSelector size={15} opacity={0.6} aria-hidden />
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>Appearance</Menu.Label>
        {schemes.map(({ value, label, icon: Icon }) => (
          <Menu.Item
            key={value}
            leftSection={<Icon size={16} />}
            rightSection={value === colorScheme && <IconCheck size={14} />}
            aria-current={value === colorScheme}
            onClick={() => setColorScheme(value)}
          >
            {label}
          </Menu.Item>
        ))}
        <Menu.Divider />
        <Menu.Item leftSection={<IconPassword size={16} />} onClick={onChangePassword}>
          Change password
        </Menu.Item>
        <Menu.Item leftSection={<IconLogout size={16} />} onClick={() => signOut().catch(notifyFailure)}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
