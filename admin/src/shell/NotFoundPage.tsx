import { Button } from '@mantine/core';
import { IconMapOff } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { t } from '../i18n/t';
import { Page } from '../ui/Page';
import { EmptyState } from '../ui/states';

export function NotFoundPage() {
  return (
    <Page title={t('Not found')}>
      <EmptyState
        icon={IconMapOff}
        title={t('There is nothing at this address')}
        text={t('The link may be mistyped, its feature may have been removed, or your role may not include it.')}
      >
        <Button component={Link} to="/" variant="default">
          {t('Go home')}
        </Button>
      </EmptyState>
    </Page>
  );
}
