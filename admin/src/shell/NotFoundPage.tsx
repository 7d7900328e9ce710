import { Button } from '@mantine/core';
import { IconMapOff } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { Page } from '../ui/Page';
import { EmptyState } from '../ui/states';

export function NotFoundPage() {
  return (
    <Page title="Not found">
      <EmptyState
        icon={IconMapOff}
        title="There is nothing at this address"
        text="The link may be mistyped, its feature may have been removed, or your role may not include it."
      >
        <Button component={Link} to="/" variant="default">
          Go home
        </Button>
      </EmptyState>
    </Page>
  );
}
