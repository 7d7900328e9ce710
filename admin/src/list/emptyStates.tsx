import { Button } from '@mantine/core';
import { IconSearchOff } from '@tabler/icons-react';
import { NewEntryButton } from '../entries/NewEntryButton';
import { t } from '../i18n/t';
import { iconNamed } from '../model/icons';
import { EmptyState, ErrorState } from '../ui/states';
import type { ListView } from './listView';

function ShowAllButton({ view }: { view: ListView }) {
  return (
    <Button variant="default" onClick={() => view.change({ q: undefined, status: undefined, filter: undefined })}>
      {t('Show all')}
    </Button>
  );
}

export function ListError({ view, error, onRetry }: { view: ListView; error: unknown; onRetry: () => void }) {
  return (
    <ErrorState error={error} onRetry={onRetry}>
      {view.isNarrowed && <ShowAllButton view={view} />}
    </ErrorState>
  );
}

export function PastTheEnd({ view }: { view: ListView }) {
  return (
    <EmptyState icon={IconSearchOff} title={t('Nothing matches')} text={t('This page is past the end of the list.')}>
      <Button variant="default" onClick={() => view.change({})}>
        {t('Go to the first page')}
      </Button>
    </EmptyState>
  );
}

export function NoEntries({ view }: { view: ListView }) {
  const { type, screens } = view;
  if (view.isNarrowed) {
    return (
      <EmptyState icon={IconSearchOff} title={t('Nothing matches')} text={t('Try other words, or fewer filters.')}>
        <ShowAllButton view={view} />
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={iconNamed(type.icon)}
      title={t('Nothing here yet')}
      text={type.description ?? t('Entries will be listed here.')}
    >
      <NewEntryButton type={type} screens={screens} />
    </EmptyState>
  );
}
