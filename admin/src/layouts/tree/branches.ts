import type { Entry, FieldDefinition } from '@platform-cms/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { countGroups } from '../../entries/countGroups';
import { contentKey } from '../../entries/entryApi';
import { narrowed } from '../../entries/listArguments';
import { useMoreEntries } from '../../entries/useMoreEntries';
import { type ListView, rowSelection } from '../../list/listView';
import { toOrderBy } from '../../list/sorting';
import type { TreeLayout } from '../../model/screens';

const pageSize = 50;
// A filter takes 1,000 values, and an aggregate gives as many groups.
const idsPerRequest = 500;

/** The entries directly under one, or those at the top. */
export function useChildren(view: ListView<TreeLayout>, parentId: string | undefined) {
  const under = { [view.layout.parent]: parentId ? { id: { eq: parentId } } : { isNull: true } };
  return useMoreEntries(view.type, {
    ...narrowed(view.conditions, under),
    orderBy: toOrderBy(view.sorting),
    first: pageSize,
    selection: rowSelection(view),
  });
}

/** How many children each of these entries has. If that cannot be found out, each can be opened. */
export function useChildCounts({ type, conditions }: ListView, parent: FieldDefinition, entries: Entry[]) {
  const ids = entries.map(({ id }) => id).sort();
  const counts = useQuery({
    queryKey: [contentKey, 'childCounts', type.name, conditions, ids],
    async queryFn({ signal }) {
      const all = new Map(ids.map((id) => [id, 0]));
      for (let start = 0; start < ids.length; start += idsPerRequest) {
        const under = { [parent.name]: { id: { in: ids.slice(start, start + idsPerRequest) } } };
        for (const [id, count] of await countGroups(type, narrowed(conditions, under), parent, signal))
          all.set(id, count);
      }
      return all;
    },
    enabled: ids.length > 0,
    placeholderData: keepPreviousData,
  });
  return { counts: counts.data, isCounting: counts.isFetching };
}
