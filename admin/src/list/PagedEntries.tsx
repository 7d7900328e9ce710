import { Anchor } from '@mantine/core';
import type { Entry } from '@platform-cms/core';
import { type ReactNode, useState } from 'react';
import { canSelect } from '../actions/offered';
import { SelectionBar } from '../actions/SelectionBar';
import { useContentSearch } from '../app/contentSearch';
import { useEntryPage } from '../entries/useEntryPage';
import { t, tn } from '../i18n/t';
import { LoadingRows } from '../ui/states';
import { ListError, NoEntries, PastTheEnd } from './emptyStates';
import classes from './list.module.css';
import type { ListView } from './listView';
import { Paging, pageRange } from './Paging';
import type { Picking } from './SelectionBoxes';
import { isPicked, nothingPicked, type Picked } from './selection';
import { toOrderBy } from './sorting';

export interface PageOfEntries {
  entries: Entry[];
  /** The entries are those from before the last change of the address. */
  busy: boolean;
  /** Absent when no action takes a selection. */
  picking?: Picking;
}

interface PagedEntriesProps {
  view: ListView;
  /** GraphQL fields to read besides the preview. */
  selection: string;
  pageSize?: number;
  children: (page: PageOfEntries) => ReactNode;
}

/** What the table and the card grid share: a numbered page, its states, and the selection. */
export function PagedEntries({ view, selection, pageSize, children }: PagedEntriesProps) {
  const { type, screens, conditions } = view;
  const page = Number(useContentSearch().page ?? 1);
  const orderBy = toOrderBy(view.sorting);
  const { rows, total } = useEntryPage(type, { ...conditions, ...pageRange(page, pageSize), orderBy, selection });
  const [picked, setPicked] = usePicked(JSON.stringify(conditions));

  if (rows.isError) return <ListError view={view} error={rows.error} onRetry={() => rows.refetch()} />;
  const entries = rows.data?.nodes;
  if (!entries || (entries.length === 0 && rows.isPlaceholderData)) return <LoadingRows />;
  if (entries.length === 0) return page > 1 ? <PastTheEnd view={view} /> : <NoEntries view={view} />;

  const picking = canSelect(screens) ? { picked, page: entries.map(({ id }) => id), onChange: setPicked } : undefined;
  return (
    <>
      {picking && total !== undefined && !rows.isPlaceholderData && <WholeListOffer picking={picking} total={total} />}
      {children({ entries, busy: rows.isPlaceholderData, picking })}
      <Paging page={page} size={pageSize} total={total} onChange={(next) => view.change({ page: next })} />
      {picked.ids.length > 0 && (
        <SelectionBar
          type={type}
          screens={screens}
          selection={picked.all && total !== undefined ? { all: conditions, count: total } : { ids: picked.ids }}
          onClear={() => setPicked(nothingPicked)}
        />
      )}
    </>
  );
}

/** A selection outlives paging and sorting, but not a change of what matches, which might hide some of it. */
function usePicked(conditions: string) {
  const [state, setState] = useState({ conditions, picked: nothingPicked });
  if (state.conditions !== conditions) setState({ conditions, picked: nothingPicked });
  return [state.picked, (picked: Picked) => setState({ conditions, picked })] as const;
}

function WholeListOffer({ picking: { picked, page, onChange }, total }: { picking: Picking; total: number }) {
  if (!page.every((id) => isPicked(picked, id)) || total <= picked.ids.length) return null;
  const count = picked.ids.length;
  return (
    <div className={classes.wholeList}>
      <span role="status">
        {picked.all
          ? t('All {count} that match are selected.', { count: total })
          : tn(count, '{count} entry is selected.', '{count} entries are selected.')}
      </span>
      <Anchor
        component="button"
        size="sm"
        fw={500}
        c="var(--admin-accent-text)"
        onClick={() => onChange(picked.all ? { ids: page } : { ...picked, all: true })}
      >
        {picked.all ? t('Select only this page') : t('Select all {count} that match', { count: total })}
      </Anchor>
    </div>
  );
}
