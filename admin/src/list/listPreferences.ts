import type { ContentType } from '@platform-cms/core';
import { usePreference } from '../api/preferences';
import { type ContentSearch, validateContentSearch } from '../app/contentSearch';
import { isRecord } from '../fields/values';

/** Whether each column is shown, for those where the user disagrees with the layout. */
export type ColumnChoice = Record<string, boolean>;

export interface SavedView {
  name: string;
  search: ContentSearch;
}

interface ListPreferences {
  views: SavedView[];
  /** By layout. */
  columns: Record<string, ColumnChoice>;
}

/** The parts of an address that a view keeps. */
export function viewOf({ layout, q, status, filter, sort, summary, measure }: ContentSearch): ContentSearch {
  return { layout, q, status, filter: filter?.toSorted(), sort, summary, measure };
}

export const isSameView = (one: ContentSearch, other: ContentSearch) =>
  JSON.stringify(viewOf(one)) === JSON.stringify(viewOf(other));

/** Any client can store a preference, so whatever makes no sense is dropped. */
export function readPreferences(stored: unknown): ListPreferences {
  const { views, columns } = isRecord(stored) ? stored : { views: [], columns: {} };
  const choices = Object.entries(isRecord(columns) ? columns : {}).filter(([, choice]) => isRecord(choice));
  return {
    views: (Array.isArray(views) ? views : []).flatMap((view: unknown) =>
      isRecord(view) && typeof view.name === 'string' && isRecord(view.search)
        ? [{ name: view.name, search: viewOf(validateContentSearch(view.search)) }]
        : [],
    ),
    columns: Object.fromEntries(choices) as ListPreferences['columns'],
  };
}

export type ListPreferenceStore = ReturnType<typeof useListPreferences>;

export function useListPreferences(type: ContentType) {
  const { value, loading, set } = usePreference<unknown>(`list.${type.name}`);
  const current = readPreferences(value);
  return {
    ...current,
    loading,
    setViews: (views: SavedView[]) => set({ ...current, views }),
    setColumns: (layout: string, choice: ColumnChoice) =>
      set({ ...current, columns: { ...current.columns, [layout]: choice } }),
  };
}
