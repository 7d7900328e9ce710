import { Button, Center, Group, Loader, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import { type Icon, IconAlertTriangle, IconLock, IconPlugConnectedX } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { hasCode, messageOf } from '../api/errors';
import { t } from '../i18n/t';
import classes from './states.module.css';

interface EmptyStateProps {
  icon: Icon;
  title: string;
  text: string;
  /** Buttons that offer a way forward. */
  children?: ReactNode;
}

export function EmptyState({ icon: StateIcon, title, text, children }: EmptyStateProps) {
  return (
    <Stack align="center" gap={6} py={72} px="md" ta="center">
      <ThemeIcon size={44} radius={12} variant="default" c="dimmed" mb={8}>
        <StateIcon size={22} aria-hidden />
      </ThemeIcon>
      <Title order={2} fz="lg">
        {title}
      </Title>
      <Text size="sm" c="dimmed" maw={400}>
        {text}
      </Text>
      <Group gap="xs" mt="sm" justify="center">
        {children}
      </Group>
    </Stack>
  );
}

export function ErrorState(props: { error: unknown; onRetry: () => void; children?: ReactNode }) {
  let icon = IconAlertTriangle;
  if (hasCode(props.error, 'UNAVAILABLE')) icon = IconPlugConnectedX;
  if (hasCode(props.error, 'FORBIDDEN')) icon = IconLock;

  return (
    <div role="alert">
      <EmptyState icon={icon} title={t('This could not be loaded')} text={messageOf(props.error)}>
        <Button variant="default" onClick={props.onRetry}>
          {t('Try again')}
        </Button>
        {props.children}
      </EmptyState>
    </div>
  );
}

export function Loading() {
  return (
    <Center role="status" aria-label={t('Loading')} py={120} className={classes.late}>
      <Loader size="sm" />
    </Center>
  );
}

/** Grey bars in place of the rows or fields that are on their way. */
export function LoadingRows({ rows = 8 }: { rows?: number }) {
  const widths = Array.from({ length: rows }, (_, row) => 92 - ((row * 23) % 47));
  return (
    <div role="status" aria-label={t('Loading')} className={classes.late}>
      {widths.map((width) => (
        <div key={width} className={classes.bar} style={{ width: `${width}%` }} />
      ))}
    </div>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  loading?: ReactNode;
  children: (data: Data) => ReactNode;
}

/** Shows a query's data, or its loading or error state. Data that was once loaded outlives a failed refresh. */
export function Loaded<Data>({ query, loading = <Loading />, children }: LoadedProps<Data>) {
  if (query.data !== undefined) return children(query.data);
  return query.isError ? <ErrorState error={query.error} onRetry={() => query.refetch()} /> : loading;
}
