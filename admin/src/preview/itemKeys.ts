import type { FieldStore } from '@platform-cms/core';
import { lineageOf } from '../editors/lists/folding';
import { holdsObjects } from '../fields/values';

/** The keys of the list items on the way to a field. */
export const keysTo = (field: FieldStore | undefined) =>
  lineageOf(field)
    .filter(({ isItem, definition }) => isItem && holdsObjects(definition))
    .map(({ key }) => key);

/** The nearest list item with this key inside a field. */
function itemIn(parent: FieldStore, key: string) {
  let level = [parent];
  while (level.length > 0) {
    level = level.flatMap((field) => field.get().children);
    const found = level.find((field) => field.isItem && field.key === key);
    if (found) return found;
  }
  return undefined;
}

/** The item that these keys lead to. They may go on into another entry, such as a shared section, and it then ends there. */
export function itemAt(parent: FieldStore, [key, ...rest]: string[]): FieldStore {
  const item = key !== undefined && itemIn(parent, key);
  return item ? itemAt(item, rest) : parent;
}
