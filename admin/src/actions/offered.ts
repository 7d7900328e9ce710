import type { Action, ActionPosition, Scope, Screens } from '../model/screens';

/** The action that leads to each scope's own screen. */
const actionByScope: Partial<Record<Scope, string>> = { ADD: 'add', VIEW: 'view', EDIT: 'edit' };

/** The actions on the list, or on one entry, at one place of a screen. The one that leads to that screen is left out. */
export function actionsAt(screens: Screens, target: 'list' | 'entry', scope: Scope, position: ActionPosition) {
  return screens.actions.filter(
    (action) =>
      action.target === target &&
      action.scopes.includes(scope) &&
      action.positions.includes(position) &&
      action.name !== actionByScope[scope],
  );
}

export const rowActions = (screens: Screens) => actionsAt(screens, 'entry', 'INDEX', 'row');

export const selectionActions = (screens: Screens) =>
  screens.actions.filter((action) => action.bulkMutation && action.scopes.includes('INDEX'));

export const hasRowActions = (screens: Screens) => rowActions(screens).length > 0;

/** Whether there is anything to do with selected entries. */
export const canSelect = (screens: Screens) => selectionActions(screens).length > 0;

/** The action whose input form takes the place of a screen: the one that the address names, or the scope's own. */
export function pageAction(screens: Screens, scope: Scope, named?: string | string[]): Action | undefined {
  const target = scope === 'INDEX' || scope === 'ADD' ? 'list' : 'entry';
  const withForm = screens.actions.filter((action) => action.input && action.mutation && action.target === target);
  const find = (name: unknown) => withForm.find((action) => action.name === name);
  return find(named) ?? (scope === 'VIEW' ? undefined : find(actionByScope[scope]));
}

/**
 * Which items are buttons when there is room for so many, and which go into a menu. Order is kept within each. Primary
 * actions get the room first and dangerous ones last.
 */
export function splitOverflow<Item extends { action: Action }>(items: Item[], room: number) {
  const claims: Partial<Record<Action['tone'], number>> = { primary: -1, danger: 1 };
  const claimOf = (item: Item) => claims[item.action.tone] ?? 0;
  const chosen = items.toSorted((one, other) => claimOf(one) - claimOf(other)).slice(0, room);
  return {
    buttons: items.filter((item) => chosen.includes(item)),
    overflow: items.filter((item) => !chosen.includes(item)),
  };
}
