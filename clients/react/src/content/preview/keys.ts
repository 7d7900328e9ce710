import { type Item, isItem } from '@platform-cms/core/content';
import { createContext } from 'react';

export const keysAttribute = 'data-preview-keys';

/** In a live preview, the keys that lead to each item of the draft. */
export const KeysContext = createContext<ReadonlyMap<Item, string[]> | undefined>(undefined);

/** The `_key` of each list item on the way to each item. Other entries are left out: they have forms of their own. */
export function keysIn(draft: Item) {
  const found = new Map<Item, string[]>();

  function visit(value: unknown, outer: string[]) {
    if (Array.isArray(value)) for (const member of value) visit(member, outer);
    if (!isItem(value) || (value !== draft && '_meta' in value)) return;
    const keys = value._key && value !== draft ? [...outer, value._key] : outer;
    found.set(value, keys);
    for (const member of Object.values(value)) visit(member, keys);
  }

  visit(draft, []);
  return found;
}
