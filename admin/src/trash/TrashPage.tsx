import { Box, Button, Stack, VisuallyHidden } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ContentType } from '@platform-cms/core';
import { IconSearchOff, IconTrash } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useChangeSearch, useContentSearch } from '../app/contentSearch';
import { contentKey } from '../entries/entryApi';
import { type EntryPage, findEntries } from '../entries/findEntries';
import { t } from '../i18n/t';
import { Paging, pageRange } from '../list/Paging';
import { SearchBox } from '../list/SearchBox';
import { can, menuLabel } from '../model/contentTypes';
import { typeLink } from '../model/links';
import { DataTable } from '../ui/DataTable';
import { ConfirmDialog } from '../ui/dialogs';
import { notifySuccess } from '../ui/notify';
import { Page } from '../ui/Page';
import { EmptyState, Loaded, LoadingRows } from '../ui/states';
import { TrashRow } from './TrashRow';
import { emptyTrash } from './trashApi';

export function TrashPage({ type }: { type: ContentType }) {
  const { q, page: pageText } = useContentSearch();
  const changeSearch = useChangeSearch();
  const [emptying, emptyDialog] = useDisclosure();
  const page = Number(pageText ?? 1);
  const search = q?.trim() || undefined;
  const narrowed = Boolean(search) || page > 1;
  const label = menuLabel(type);

  const entries = useQuery({
    queryKey: [contentKey, 'trash', type.name, search, page],
    queryFn: ({ signal }) => {
      const orderBy = search ? undefined : [{ _meta: { deletedAt: 'DESC' } }];
      const criteria = { trashed: true, search, orderBy, selection: '_meta { deletedAt }' };
      return findEntries(type, { ...criteria, ...pageRange(page) }, signal);
    },
    placeholderData: keepPreviousData,
  });

  async function empty() {
    await emptyTrash(type);
    emptyDialog.close();
    notifySuccess(t('Trash emptied'));
  }

  function results({ nodes, totalCount }: EntryPage) {
    if (nodes.length === 0 && entries.isPlaceholderData) return <LoadingRows />;
    if (nodes.length === 0 && narrowed) {
      return (
        <EmptyState
          icon={IconSearchOff}
          title={t('Nothing matches')}
          text={t('The trash holds nothing more of this kind.')}
        >
          <Button variant="default" onClick={() => changeSearch({ q: undefined, page: undefined })}>
            {t('Show the whole trash')}
          </Button>
        </EmptyState>
      );
    }
    if (nodes.length === 0) {
      const text = t('What is deleted waits here until it is restored or deleted for good.');
      return <EmptyState icon={IconTrash} title={t('The trash is empty')} text={text} />;
    }
    return (
      <>
        <DataTable label={t('Deleted {label}', { label })} busy={entries.isPlaceholderData}>
          <thead>
            <tr>
              <th>{type.label}</th>
              {type.drafts && (
                <Box component="th" visibleFrom="sm">
                  {t('Status before')}
                </Box>
              )}
              <Box component="th" visibleFrom="xs">
                {t('Deleted')}
              </Box>
              <th>
                <VisuallyHidden>{t('Actions')}</VisuallyHidden>
              </th>
            </tr>
          </thead>
          <tbody>
            {nodes.map((entry) => (
              <TrashRow key={entry.id} type={type} entry={entry} />
            ))}
          </tbody>
        </DataTable>
        <Paging page={page} total={totalCount} onChange={(next) => changeSearch({ page: next })} />
      </>
    );
  }

  const emptyButton = can(type, 'PURGE') && Boolean(entries.data?.totalCount) && (
    <Button variant="default" c="var(--mantine-color-error)" onClick={emptyDialog.open}>
      {t('Empty trash')}
    </Button>
  );

  return (
    <Page title={t('Trash')} parent={{ label, link: typeLink(type) }} actions={emptyButton}>
      <Stack gap="sm">
        <SearchBox
          label={t('Search the trash')}
          value={q ?? ''}
          onChange={(typed) => changeSearch({ q: typed || undefined, page: undefined }, { replace: Boolean(q) })}
        />
        <Loaded query={entries} loading={<LoadingRows />}>
          {results}
        </Loaded>
      </Stack>
      {emptying && (
        <ConfirmDialog
          title={t('Empty the trash?')}
          action={t('Empty trash')}
          onConfirm={empty}
          onClose={emptyDialog.close}
        >
          {t('Everything in the trash of {label} will be removed with its history. This cannot be undone.', { label })}{' '}
          {search && t('That includes entries that your search does not show.')}
        </ConfirmDialog>
      )}
    </Page>
  );
}
