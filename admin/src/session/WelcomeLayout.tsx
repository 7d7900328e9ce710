import { Center, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { LanguageButtons } from '../i18n/LanguageChoice';
import { Logo } from '../ui/Logo';
import { usePageTitle } from '../ui/Page';

export function WelcomeLayout({ title, lead, children }: { title: string; lead: string; children?: ReactNode }) {
  usePageTitle(title);
  return (
    <Center component="main" mih="100dvh" p="md" bg="var(--admin-surface)">
      <Stack w="100%" maw={400} gap="lg" pb="8vh">
        <Center>
          <Logo size={32} />
        </Center>
        <Paper p="xl" radius={12} shadow="xs" bd="1px solid var(--admin-border)">
          <Title order={1}>{title}</Title>
          <Text c="dimmed" size="sm" mt={4} mb={children ? 'lg' : 0}>
            {lead}
          </Text>
          {children}
        </Paper>
        <LanguageButtons />
      </Stack>
    </Center>
  );
}
