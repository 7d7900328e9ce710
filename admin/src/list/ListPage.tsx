import type { ContentType } from '@platform-cms/core';
import { useQuery } from '@tanstack/react-query';
import { ListActions } from '../actions/ListActions';
import { useContentSearch } from '../app/contentSearch';
import { onDemand } from '../app/onDemand';
import { t } from '../i18n/t';
import { UnknownLanguageNotice } from '../languages/LanguageSwitcher';
import { useLanguage } from '../languages/useLanguage';
import { LayoutOfList } from '../layouts/LayoutOfList';
import { LoadNotice, useLoadHook } from '../layouts/loadHook';
import { type TypeModel, typeModelQuery } from '../model/typeModel';
import { Notice } from '../ui/Notice';
import { Page } from '../ui/Page';
import { ErrorState, LoadingRows } from '../ui/states';
import { ColumnsMenu } from './ColumnsMenu';
import { hasColumns } from './columnOptions';
import { ListError } from './emptyStates';
import { ListToolbar } from './ListToolbar';
import { type ListPreferenceStore, useListPreferences, viewOf } from './listPreferences';
import { SortMenu } from './SortMenu';
import { SummaryButton } from './summary/SummaryButton';
import { TypePage } from './TypePage';
import { useListView } from './useListView';
import { ViewsMenu } from './ViewsMenu';

const ListSummary = onDemand(async () => (await import('./summary/ListSummary')).ListSummary, null);

export function ListPage({ type }: { type: ContentType }) {
  const model = useQuery(typeModelQuery(type, 'INDEX'));
  const preferences = useListPreferences(type);
  if (model.data && !preferences.loading) return <EntryList model={model.data} preferences={preferences} />;
  return (
    <Page title={type.pluralLabel}>
      {model.isError ? <ErrorState error={model.error} onRetry={() => model.refetch()} /> : <LoadingRows />}
    </Page>
  );
}

function EntryList({ model, preferences }: { model: TypeModel; preferences: ListPreferenceStore }) {
  const { type, screens, form } = model;
  const search = useContentSearch();
  const language = useLanguage(type);
  const loadHook = useLoadHook(model, 'INDEX');
  const { view, columns, problem } = useListView(model, preferences, loadHook.data?.fields);
  const { layout, conditions } = view;
  // An action must not run on more than the address seems to ask for.
  const query = problem ? undefined : conditions;

  return (
    <TypePage type={type} screens={screens} layout={layout} query={query}>
      <UnknownLanguageNotice language={language} />
      {search.layout && search.layout !== layout.name && (
        <Notice tone="warning">
          {t('That layout is not available to you. This is “{title}”.', { title: layout.title })}
        </Notice>
      )}
      <LoadNotice hook={loadHook} />
      <ListToolbar view={view}>
        <SummaryButton />
        {hasColumns(layout) && <ColumnsMenu {...columns} />}
        {(layout.kind === 'cards' || layout.kind === 'board') && <SortMenu model={model} sorting={view.sorting} />}
        <ViewsMenu
          views={preferences.views}
          onStore={preferences.setViews}
          onOpen={(saved) => view.change(viewOf(saved))}
        />
      </ListToolbar>
      {query ? (
        <>
          {search.summary && <ListSummary type={type} form={form} conditions={conditions} />}
          <LayoutOfList key={layout.name} view={view} />
          <ListActions type={type} screens={screens} query={query} position="footer" />
        </>
      ) : (
        <ListError view={view} error={problem} onRetry={() => window.location.reload()} />
      )}
    </TypePage>
  );
}
