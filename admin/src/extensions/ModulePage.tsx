import { Button } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { Link, useLocation, useParams } from '@tanstack/react-router';
import { t } from '../i18n/t';
import { useContentTypes } from '../model/contentTypes';
import { NotFoundPage } from '../shell/NotFoundPage';
import { Page } from '../ui/Page';
import { EmptyState, Loading } from '../ui/states';
import { Boundary } from './Boundary';
import { Placeholder } from './Placeholder';
import { matchPage, mayOpen } from './pages';
import { useRegistry, useSettled } from './registry';

/** Serves every address under `pages/`, where modules have their pages. */
export function ModulePage() {
  const { _splat: rest = '' }: { _splat?: string } = useParams({ strict: false });
  const query = useLocation({ select: (location) => location.searchStr });
  const types = useContentTypes();
  const pages = useRegistry((registry) => registry.pages);
  const settled = useSettled();
  const match = matchPage(pages, `pages/${rest}`);
  if (!match) return settled ? <NotFoundPage /> : <Loading />;

  const { page, params } = match;
  return (
    <Page title={page.title}>
      {mayOpen(page, types) ? (
        <Boundary resetKey={rest} loading={<Loading />} fallback={<Placeholder reason="crashed" name={page.path} />}>
          <page.component params={params} search={new URLSearchParams(query)} />
        </Boundary>
      ) : (
        <EmptyState icon={IconLock} title={t('Not allowed')} text={t('Your role cannot open this page.')}>
          <Button component={Link} to="/" variant="default">
            {t('Go home')}
          </Button>
        </EmptyState>
      )}
    </Page>
  );
}
