import type { FieldStore } from '@platform-cms/core';
import { isInLocalized } from '../../fields/Translations';
import { holdsObjects } from '../../fields/values';
import { isLocked } from '../inputProps';
import { isFull } from './AddButton';

/** Only the server knows what such a block holds, so nothing around it can be copied or moved here. */
export function holdsUnknownBlock(field: FieldStore): boolean {
  const { present, object, children } = field.get();
  return (Boolean(field.definition.blocks) && !field.isList && present && !object) || children.some(holdsUnknownBlock);
}

/** The server keeps these by the item's place. In another list, the item is a new one to it. */
export function holdsUnsentValue(field: FieldStore): boolean {
  const { type, readOnly, via } = field.definition;
  const { computed, children } = field.get();
  if (computed || via) return false;
  if (children.length > 0) return readOnly || children.some(holdsUnsentValue);
  return !field.isList && (readOnly ? field.entered() !== null : type === 'password' && field.entered() === true);
}

const isPerLanguage = (list: FieldStore) => list.definition.localized || isInLocalized(list);

/** The other lists of the form that can take an item, from top to bottom. */
export function destinationsOf(item: FieldStore, root: FieldStore): FieldStore[] {
  const type = item.get().object?.name ?? '';

  function takesItem(list: FieldStore) {
    if (!list.isList || list === item.parent || !list.definition.blocks?.includes(type)) return false;
    // A list that each language has for itself holds one language of an item, and a shared list holds them all.
    return isPerLanguage(list) === isInLocalized(item) && !isLocked(list.get()) && !isFull(list.get());
  }

  function listsIn(field: FieldStore): FieldStore[] {
    if (field === item || !holdsObjects(field.definition) || !field.get().visible) return [];
    const inner = field.get().children.flatMap(listsIn);
    return takesItem(field) ? [field, ...inner] : inner;
  }

  return listsIn(root);
}
