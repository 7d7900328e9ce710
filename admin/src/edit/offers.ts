import type { ContentType, Entry } from '@platform-cms/core';
import { can } from '../model/contentTypes';
import { actionNamed, type Screens } from '../model/screens';

type BuiltIn = 'add' | 'view' | 'edit' | 'duplicate' | 'publish' | 'unpublish' | 'delete';

/** The caller has this built-in action, and the type has neither removed nor replaced it. */
export const offers = (screens: Screens, name: BuiltIn) => actionNamed(screens, name)?.builtIn === true;

/** The action's enabling rule holds for this entry just now. */
export const isEnabled = (entry: Pick<Entry, '_actions'>, name: BuiltIn) => entry._actions?.includes(name) ?? true;

/** Whether the type's own form may be saved. A singleton is only ever edited, also for the first time. */
export function mayWrite(type: ContentType, screens: Screens, entry: Entry | null) {
  if (entry) return offers(screens, 'edit') && isEnabled(entry, 'edit');
  return type.singleton ? can(type, 'CREATE') : offers(screens, 'add');
}
