import type { ContentSearch } from '../app/contentSearch';
import type { ListLayout, ListQuery } from '../model/screens';
import type { TypeModel } from '../model/typeModel';
import { type ShownValue, selectionOf } from '../values/shownValues';
import type { Sorting } from './sorting';

/** What a layout needs to draw the list that the address asks for. */
export interface ListView<Layout extends ListLayout = ListLayout> extends TypeModel {
  layout: Layout;
  conditions: ListQuery;
  sorting: Sorting;
  /** The layout's columns or fields, as the user has chosen them. */
  values: ShownValue[];
  showsUpdated: boolean;
  /** A search or a filter is in force. */
  isNarrowed: boolean;
  /** Changes the address, and starts again at the first page. */
  change: (changes: ContentSearch) => void;
}

/** What to read of each entry, besides its preview. */
export const rowSelection = (view: ListView) => `_actions ${selectionOf(view.values)}`;
