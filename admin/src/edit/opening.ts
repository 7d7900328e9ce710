import { type ContentType, type FormDefinition, type Locale, stringifyJson } from '@platform-cms/core';
import { queryClient } from '../api/queryClient';
import { formQuery } from '../model/contentTypes';
import { type LoadedScreen, type Screens, screensQuery } from '../model/screens';
import { siteUrlQuery } from '../preview/site';
import { type EntryInLocales, loadEntry } from './editApi';
import { loadScreen } from './loadScreen';
import { offers } from './offers';

/** All that the server has to tell before an entry can be edited. */
export interface Opening {
  screens: Screens;
  scope: 'ADD' | 'EDIT';
  form: FormDefinition;
  /** Empty for a new entry, and for one that was not found. */
  stored: EntryInLocales;
  /** The entry that a new one is to be a copy of. Empty when it was not found. */
  source?: EntryInLocales;
  loaded: LoadedScreen;
  search: URLSearchParams;
}

/** `id` is absent for a new entry and for a singleton. */
export async function loadOpening(
  type: ContentType,
  id: string | undefined,
  locales: Locale[],
  search: URLSearchParams,
): Promise<Opening> {
  const scope = id === undefined && !type.singleton ? 'ADD' : 'EDIT';
  const from = scope === 'ADD' && search.get('from');
  const [screens, form, stored, source] = await Promise.all([
    queryClient.fetchQuery(screensQuery(type)),
    queryClient.fetchQuery(formQuery(type, scope)),
    scope === 'ADD' ? [] : loadEntry(type, id, locales),
    from ? loadEntry(type, from, locales) : undefined,
    // So that the form does not move aside for the preview a moment after it appears.
    queryClient.prefetchQuery(siteUrlQuery),
  ]);
  const entryId = stored[0]?.id;
  const hasScreen = scope === 'ADD' ? offers(screens, 'add') : entryId !== undefined;
  const loaded = hasScreen ? await loadScreen(type, screens, scope, entryId, search) : {};
  return { screens, scope, form, stored, source, loaded, search };
}

function essenceOf({ fields, rules, layout, objects, reactions }: FormDefinition) {
  return stringifyJson({ fields, rules, layout, objects, reactions });
}

/** Whether a new entry can go on being edited in the form that made it, which keeps the focus and the open tab. */
export function servesForEditing({ form, screens }: Opening, editForm: FormDefinition) {
  const essence = essenceOf(form);
  const hasHooks = screens.loads.includes('ADD') || screens.loads.includes('EDIT');
  return !hasHooks && essence === essenceOf(editForm) && !essence.includes('$context.scope');
}
