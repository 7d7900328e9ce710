import type { FieldStore } from '@platform-cms/core';
import { useSyncExternalStore } from 'react';

// Kept beside the stores, so that a card which is not drawn yet can be opened, and stays so when its tab is left.
const choices = new WeakMap<FieldStore, boolean>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
  };
}

export function setFolded(cards: FieldStore[], folded: boolean) {
  for (const card of cards) choices.set(card, folded);
  for (const listener of listeners) listener();
}

export const lineageOf = (field: FieldStore | undefined): FieldStore[] =>
  field ? [...lineageOf(field.parent), field] : [];

/** Whether it is a member of a family, such as an item of a page, or lies inside one. */
export const isInFamily = (field: FieldStore) => lineageOf(field).some(({ definition }) => definition.family);

/** A page is read as an outline: its items start as one line each, and so do the titled rows inside them. */
function startsFolded(card: FieldStore) {
  if (card.definition.family) return true;
  return Boolean(card.get().object?.titleField) && isInFamily(card);
}

export const useIsFolded = (card: FieldStore) =>
  useSyncExternalStore(subscribe, () => choices.get(card) ?? startsFolded(card));

/** Unfolds the cards on the way to a field, and focuses it. */
export function unfoldAndShow(field: FieldStore) {
  setFolded(lineageOf(field), false);
  field.show();
}
