import { Button, Stack } from '@mantine/core';
import type { ContentType, FormDefinition } from '@platform-cms/core';
import { IconSearchOff } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { lazyRouteComponent } from '@tanstack/react-router';
import { Suspense } from 'react';
import { type ContentSearch, useChangeSearch, useContentSearch } from '../app/contentSearch';
import { contentKey } from '../entries/entryApi';
import { findEntries } from '../entries/findEntries';
import { NewEntryButton } from '../entries/NewEntryButton';
import { LanguageSwitcher, UnknownLanguageNotice } from '../languages/LanguageSwitcher';
import { useLanguage } from '../languages/useLanguage';
import { can, formQuery, useContentTypes } from '../model/contentTypes';
import { iconNamed } from '../model/icons';
import { inSentence } from '../text/words';
import { TrashButton } from '../trash/TrashButton';
import { Page } from '../ui/Page';
import { EmptyState, ErrorState, Loaded, LoadingRows } from '../ui/states';
import { columnsOf } from './columns';
import { EntryTable } from './EntryTable';
import { decodeFilter, toCondition } from './filters';
import { ListToolbar } from './ListToolbar';
import { Paging, pageRange } from './Paging';
import { encodeSort, sortOf, toOrderBy, useSortPaths } from './sorting';
import { translationsSelection } from './UntranslatedCell';

const ListSummary = lazyRouteComponent(() => import('./summary/ListSummary'), 'ListSummary');

export function ListPage({ type }: { type: ContentType }) {
  const actions = (
    <>
      <TrashButton type={type} />
      <LanguageSwitcher language={useLanguage(type)} />
      <NewEntryButton type={type} />
    </>
  );
  return (
    <Page title={type.pluralLabel} actions={actions}>
      <Loaded query={useQuery(formQuery(type, 'INDEX'))} loading={<LoadingRows />}>
        {(form) => <EntryList type={type} form={form} />}
      </Loaded>
    </Page>
  );
}

function whereOf({ filter = [], status }: ContentSearch, form: FormDefinition) {
  const conditions = filter.map((encoded) => toCondition(decodeFilter(encoded), form));
  if (status) conditions.push({ _meta: { status: { eq: status.toUpperCase() } } });
  return conditions.length > 0 ? { and: conditions } : undefined;
}

function EntryList({ type, form }: { type: ContentType; form: FormDefinition }) {
  const search = useContentSearch();
  const changeSearch = useChangeSearch();
  const language = useLanguage(type);
  const columns = columnsOf(type, form, useContentTypes());
  const { paths, isComplete } = useSortPaths(form, columns.others);
  const sort = sortOf(search, type, paths);
  const page = Number(search.page ?? 1);
  const showsTranslations = language.locales.length > 1 && can(type, 'PREVIEW');
  const selection = `${columns.selection} ${showsTranslations ? translationsSelection : ''}`;

  const entries = useQuery({
    queryKey: [
      contentKey,
      'list',
      type.name,
      selection,
      sort,
      page,
      search.q,
      search.status,
      search.filter,
      language.code,
    ],
    queryFn: async ({ signal }) => {
      const conditions = {
        where: whereOf(search, form),
        search: search.q?.trim() || undefined,
        locale: language.code,
      };
      const orderBy = sort && toOrderBy(sort, paths);
      const found = await findEntries(type, { ...conditions, ...pageRange(page), orderBy, selection }, signal);
      return { ...found, conditions };
    },
    // The order in the address may be through a reference whose target is still being looked up.
    enabled: isComplete || !search.sort,
    placeholderData: keepPreviousData,
  });

  /** Any change but paging starts again at the first page. Typing adds one step to the history, not one a letter. */
  const change = (changes: ContentSearch) =>
    changeSearch({ page: undefined, ...changes }, { replace: Boolean(changes.q && search.q) });

  const narrowed = Boolean(search.q || search.status || search.filter || page > 1);
  const showAll = narrowed && (
    <Button variant="default" onClick={() => change({ q: undefined, status: undefined, filter: undefined })}>
      Show all {inSentence(type.pluralLabel)}
    </Button>
  );

  function results() {
    if (entries.isError) {
      return (
        <ErrorState error={entries.error} onRetry={() => entries.refetch()}>
          {showAll}
        </ErrorState>
      );
    }
    if (!entries.data) return <LoadingRows />;
    const { nodes, totalCount, conditions } = entries.data;
    if (nodes.length === 0 && entries.isPlaceholderData) return <LoadingRows />;
    if (nodes.length === 0 && !narrowed) return <NoEntries type={type} />;
    if (nodes.length === 0) {
      const text = totalCount > 0 ? 'This page is past the end of the list.' : 'Try other words, or fewer filters.';
      return (
        <EmptyState icon={IconSearchOff} title="Nothing matches" text={text}>
          {showAll}
        </EmptyState>
      );
    }
    return (
      <>
        {search.summary && (
          <Suspense>
            <ListSummary type={type} form={form} conditions={conditions} />
          </Suspense>
        )}
        <EntryTable
          type={type}
          form={form}
          columns={columns}
          entries={nodes}
          busy={entries.isPlaceholderData}
          language={language}
          showsTranslations={showsTranslations}
          sort={sort}
          paths={paths}
          onSort={(next) => change({ sort: encodeSort(next) })}
        />
        <Paging page={page} total={totalCount} onChange={(next) => change({ page: next })} />
      </>
    );
  }

  return (
    <Stack gap="sm">
      <UnknownLanguageNotice language={language} />
      <ListToolbar type={type} form={form} search={search} onChange={change} />
      {results()}
    </Stack>
  );
}

function NoEntries({ type }: { type: ContentType }) {
  return (
    <EmptyState
      icon={iconNamed(type.icon)}
      title={`No ${inSentence(type.pluralLabel)} yet`}
      text={type.description ?? 'They will be listed here.'}
    >
      <NewEntryButton type={type} label={`Create the first ${inSentence(type.label)}`} />
    </EmptyState>
  );
}
