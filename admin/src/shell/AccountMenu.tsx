import { Avatar, Box, Menu, Text, UnstyledButton, useMantineColorScheme, VisuallyHidden } from '@mantine/core';
import { IconCheck, IconKeyboard, IconLogout, IconPassword, IconSelector } from '@tabler/icons-react';
import { LanguageMenuItems } from '../i18n/LanguageChoice';
import { t } from '../i18n/t';
import { signOut, useUser } from '../session/auth';
import { notifyFailure } from '../ui/notify';
import { colorSchemes } from './colorSchemes';

interface AccountMenuProps {
  className?: string;
  onShowShortcuts: () => void;
  onChangePassword: () => void;
}

export function AccountMenu({ className, onShowShortcuts, onChangePassword }: AccountMenuProps) {
  const user = useUser();
  const { colorScheme, setColorScheme } = useMantineColorScheme();

  return (
    <Menu position="top-start" width={248}>
      <Menu.Target>
        <UnstyledButton className={className}>
          <VisuallyHidden>{t('Account:')}</VisuallyHidden>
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
      <Menu.Dropdown mah="calc(100dvh - 80px)" style={{ overflowY: 'auto' }}>
        <Menu.Label>{t('Appearance')}</Menu.Label>
        {colorSchemes.map(({ value, label, icon: Icon }) => (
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
        <LanguageMenuItems />
        <Menu.Divider />
        <Menu.Item leftSection={<IconKeyboard size={16} />} onClick={onShowShortcuts}>
          {t('Keyboard shortcuts')}
        </Menu.Item>
        <Menu.Item leftSection={<IconPassword size={16} />} onClick={onChangePassword}>
          {t('Change password')}
        </Menu.Item>
        <Menu.Item leftSection={<IconLogout size={16} />} onClick={() => signOut().catch(notifyFailure)}>
          {t('Sign out')}
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
