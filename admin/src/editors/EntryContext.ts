import type { FieldStore } from '@platform-cms/core';
import { createContext } from 'react';
import type { Language } from '../fields/localizedValues';
import type { Translations } from '../fields/Translations';

interface EntryInEditor {
  /** Absent until the entry is first saved. */
  entryId?: string;
  /** Absent when there is no choice of language. */
  language?: Language;
  /** A localised field's values, as they were when this language was opened. */
  translationsOf?: (field: FieldStore) => Translations | undefined;
  /** Adds a copy of an item after it, in every language. */
  duplicate?: (list: FieldStore, item: FieldStore) => FieldStore;
  /** Moves an item to the end of another list, in every language. */
  move?: (item: FieldStore, list: FieldStore) => FieldStore;
}

/** What editors know of the entry beyond the form's store. */
export const EntryContext = createContext<EntryInEditor>({});
