import { Button, Group, Pagination, Stack, Text } from '@mantine/core';
import type { ContentType, Form } from '@platform-cms/core';
import { IconSearchOff } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useNavigate, useSearch } from '@tanstack/react-router';
import { contentKey } from '../entries/entryApi';
import { findEntries } from '../entries/findEntries';
import { NewEntryButton } from '../entries/NewEntryButton';
import { formQuery, useContentTypes } from '../model/contentTypes';
import { iconNamed } from '../model/icons';
import { typeLink } from '../model/paths';
import { inSentence } from '../text/words';
import { Page } from '../ui/Page';
import { EmptyState, ErrorState, Loaded, LoadingRows } from '../ui/states';
import { columnsOf } from './columns';
import { EntryTable } from './EntryTable';
import { decodeFilter, toCondition } from './filters';
import { ListToolbar } from './ListToolbar';
import type { ListSearch } from './listSearch';
import { encodeSort, sortOf, toOrderBy } from './sorting';

const pageSize = 25;

export function ListPage({ type }: { type: ContentType }) {
  return (
    <Page title={type.pluralLabel} actions={<NewEntryButton type={type} />}>
      <Loaded query={useQuery(formQuery(type, 'INDEX'))} loading={<LoadingRows />}>
        {(form) => <EntryList type={type} form={form} />}
      </Loaded>
    </Page>
  );
}

function whereOf({ filter = [], status }: ListSearch, form: Form) {
  const conditions = filter.map((encoded) => toCondition(decodeFilter(encoded), form));
  if (status) conditions.push({ _meta: { status: { eq: status.toUpperCase() } } });
  return conditions.length > 0 ? { and: conditions } : undefined;
}

function EntryList({ type, form }: { type: ContentType; form: Form }) {
  const search = useSearch({ from: '/signedIn/content/$' });
  const navigate = useNavigate();
  const columns = columnsOf(type, form, useContentTypes());
  const sort = sortOf(search.sort, type, form);
  const page = Number(search.page ?? 1);

  const entries = useQuery({
    queryKey: [contentKey, 'list', type.name, columns.selection, search],
    queryFn: ({ signal }) => {
      const criteria = {
        where: whereOf(search, form),
        orderBy: toOrderBy(sort),
        search: search.q?.trim() || undefined,
      };
      const paging = { first: pageSize, skip: (page - 1) * pageSize };
      return findEntries(type, { ...criteria, ...paging, selection: columns.selection }, signal);
    },
    placeholderData: keepPreviousData,
  });

  /** Any change but paging starts again at the first page. Typing adds one step to the history, not one a letter. */
  function change(changes: ListSearch) {
    const replace = Boolean(changes.q && search.q);
    void navigate({
      ...typeLink(type),
      search: (current: ListSearch) => ({ ...current, page: undefined, ...changes }),
      replace,
    });
  }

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
    const { nodes, totalCount } = entries.data;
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
        <EntryTable
          type={type}
          form={form}
          columns={columns}
          entries={nodes}
          busy={entries.isPlaceholderData}
          sort={sort}
          onSort={(next) => change({ sort: encodeSort(next) })}
        />
        <Paging
          page={page}
          total={totalCount}
          onChange={(next) => change({ page: next > 1 ? `${next}` : undefined })}
        />
      </>
    );
  }

  return (
    <Stack gap="sm">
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

function Paging({ page, total, onChange }: { page: number; total: number; onChange: (page: number) => void }) {
  const first = (page - 1) * pageSize + 1;
  const last = Math.min(page * pageSize, total);
  return (
    <Group justify="space-between">
      <Text size="sm" c="dimmed" role="status">
        {first.toLocaleString()}–{last.toLocaleString()} of {total.toLocaleString()}
      </Text>
      <Pagination
        size={28}
        gap={4}
        hideWithOnePage
        total={Math.ceil(total / pageSize)}
        value={page}
        onChange={onChange}
        styles={{ control: { fontSize: 'var(--mantine-font-size-sm)' } }}
        getItemProps={(number) => ({ 'aria-label': `Page ${number}` })}
        getControlProps={(control) => ({ 'aria-label': control === 'next' ? 'Next page' : 'Previous page' })}
      />
    </Group>
  );
}
