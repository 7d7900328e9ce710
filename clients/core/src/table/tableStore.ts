import { signal } from '@preact/signals-core';
import type { Json } from '../definition';
import { isEmpty } from '../logic/values';
import { type Readable, readable } from '../store/readable';
import { pageOf } from './rows';

export interface TableQuery {
  /** Counted from 1. */
  page: number;
  pageSize: number;
  sort: { column: string; descending: boolean } | undefined;
  /** By column. */
  filters: Record<string, Json>;
}

export interface TablePage<Row> {
  rows: Row[];
  /** How many rows match, on all pages. */
  total: number;
}

export interface TableOptions<Row> extends Partial<TableQuery> {
  /** All the rows, or a function that fetches one page of them once something subscribes. */
  rows: Row[] | ((query: TableQuery, signal: AbortSignal) => Promise<TablePage<Row>>);
  keyOf: (row: Row) => string;
}

export interface TableState<Row> extends TableQuery, TablePage<Row> {
  pageCount: number;
  /** The keys of the selected rows, on any page. */
  selected: string[];
  loading: boolean;
  /** What the last fetch threw. */
  failure: unknown;
}

export interface TableStore<Row> extends Readable<TableState<Row>> {
  setPage: (page: number) => void;
  setPageSize: (pageSize: number) => void;
  /** Without a direction, a column that is sorted already is turned round. */
  sortBy: (column: string, descending?: boolean) => void;
  /** An empty value removes the filter. The selection is cleared, since it might hold rows that are no longer listed. */
  filter: (column: string, value: Json) => void;
  /** Selects or deselects rows by key. Without keys, those of this page. */
  select: (selected: boolean, keys?: string[]) => void;
  reload: () => void;
}

/** The state of a table, with no markup. */
export function createTable<Row>({ rows: source, keyOf, ...initial }: TableOptions<Row>): TableStore<Row> {
  const state = signal<TableState<Row>>({
    page: 1,
    pageSize: 25,
    sort: undefined,
    filters: {},
    ...initial,
    rows: [],
    total: 0,
    pageCount: 1,
    selected: [],
    loading: true,
    failure: undefined,
  });
  let controller: AbortController | undefined;

  function update(changes: Partial<TableState<Row>>) {
    state.value = { ...state.peek(), ...changes };
  }

  function show(query: TableQuery, found: TablePage<Row>) {
    const pageCount = Math.max(Math.ceil(found.total / query.pageSize), 1);
    // The last rows may have been deleted meanwhile.
    if (query.page > pageCount) load({ ...query, page: pageCount });
    else update({ ...query, rows: found.rows, total: found.total, pageCount, loading: false, failure: undefined });
  }

  function load(changes: Partial<TableQuery> = {}) {
    const { page, pageSize, sort, filters } = { ...state.peek(), ...changes };
    const query = { page, pageSize, sort, filters };
    if (Array.isArray(source)) return show(query, pageOf(source, query));

    controller?.abort();
    controller = new AbortController();
    const { signal } = controller;
    update({ ...query, loading: true });
    source(query, signal).then(
      (found) => signal.aborted || show(query, found),
      (failure) => signal.aborted || update({ loading: false, failure }),
    );
  }

  function wake(): undefined {
    if (!controller && !Array.isArray(source)) load();
  }

  if (Array.isArray(source)) load();
  return {
    ...readable(state, wake),
    setPage: (page) => load({ page: Math.max(page, 1) }),
    setPageSize: (pageSize) => load({ pageSize: Math.max(pageSize, 1), page: 1 }),
    sortBy(column, descending) {
      const { sort } = state.peek();
      load({ sort: { column, descending: descending ?? (sort?.column === column && !sort.descending) }, page: 1 });
    },
    filter(column, value) {
      const { [column]: _, ...others } = state.peek().filters;
      update({ selected: [] });
      load({ filters: isEmpty(value) ? others : { ...others, [column]: value }, page: 1 });
    },
    select(selected, keys = state.peek().rows.map(keyOf)) {
      const others = state.peek().selected.filter((key) => !keys.includes(key));
      update({ selected: selected ? [...others, ...keys] : others });
    },
    reload: () => load(),
  };
}
