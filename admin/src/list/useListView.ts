import { type ContentSearch, useChangeSearch, useContentSearch } from '../app/contentSearch';
import { useLanguage } from '../languages/useLanguage';
import { useContentTypes } from '../model/contentTypes';
import type { Adjustment } from '../model/screens';
import type { TypeModel } from '../model/typeModel';
import { shownValues } from '../values/shownValues';
import type { ColumnsMenuProps } from './ColumnsMenu';
import { columnOptions } from './columnOptions';
import { whereOf } from './filters';
import type { ListPreferenceStore } from './listPreferences';
import type { ListView } from './listView';
import { updatedLabel } from './SortMenu';
import { encodeSort, sortOf, sortPathsOf, updatedKey } from './sorting';

function readWhere({ type, form }: TypeModel, search: ContentSearch) {
  try {
    return { where: whereOf({ filter: search.filter, status: type.drafts ? search.status : undefined }, form) };
  } catch (problem) {
    return { problem };
  }
}

/** Works out the list that the address and the user's preferences ask for. `problem` is a filter that makes no sense. */
export function useListView(
  model: TypeModel,
  preferences: ListPreferenceStore,
  adjustments: Record<string, Adjustment> = {},
) {
  const { type, screens } = model;
  const types = useContentTypes();
  const search = useContentSearch();
  const changeSearch = useChangeSearch();
  const language = useLanguage(type);

  const layout = screens.lists.find(({ name }) => name === search.layout) ?? screens.lists[0];
  const { where, problem } = readWhere(model, search);
  const words = (type.searchable && search.q?.trim()) || undefined;
  const paths = sortPathsOf(model, layout, types);

  // Typing adds one step to the history, not one a letter.
  const change = (changes: ContentSearch) =>
    void changeSearch({ page: undefined, ...changes }, { replace: Boolean(changes.q && search.q) });

  const choice = preferences.columns[layout.name] ?? {};
  const options = columnOptions(model, layout, choice).filter(
    (option) => !adjustments[option.field]?.hidden && shownValues(model, [option], types).length > 0,
  );
  const updated = {
    field: updatedKey,
    label: updatedLabel(type),
    shown: choice[updatedKey] ?? layout.kind === 'table',
  };
  const columns: ColumnsMenuProps = {
    options: type.external ? options : [...options, updated],
    choice,
    onChange: (next) => preferences.setColumns(layout.name, next),
  };

  const view: ListView = {
    ...model,
    layout,
    conditions: { where, search: words, layout: layout.name, locale: language.code },
    sorting: {
      paths,
      sort: sortOf({ sort: search.sort, q: words }, type, layout, paths),
      onSort: (next) => change({ sort: encodeSort(next) }),
    },
    values: shownValues(
      model,
      options.filter(({ shown }) => shown),
      types,
    ),
    showsUpdated: !type.external && updated.shown,
    isNarrowed: Boolean(words || where || problem),
    change,
  };
  return { view, columns, problem };
}
