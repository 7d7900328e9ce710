import type { ContentType } from '@platform-cms/core';
import type { Screens } from '../model/screens';
import { useOfferedCommands } from '../shell/offeredCommands';
import { useShortcut } from '../shell/shortcuts';
import { ActionButtons } from './ActionButtons';
import classes from './actions.module.css';
import { commandsFor } from './commands';
import { useItems } from './items';
import { actionsAt } from './offered';
import type { ListQuery } from './subject';

interface ListActionsProps {
  type: ContentType;
  screens: Screens;
  query?: ListQuery;
  /** A new entry's page has no entry yet, so it offers the list's actions that have its scope. */
  scope?: 'INDEX' | 'ADD';
  position: 'top' | 'footer';
}

/** The actions on a whole list, "New …" among them. */
export function ListActions({ type, screens, query, scope = 'INDEX', position }: ListActionsProps) {
  const items = useItems(
    actionsAt(screens, 'list', scope, position).map((action) => ({ type, action, subject: { kind: 'list', query } })),
  );
  const add = items.find(({ action }) => action.name === 'add');
  useShortcut('create', add?.start);
  // The palette offers new entries of every type anyway.
  useOfferedCommands(commandsFor(items.filter((item) => item !== add)));

  // The main button ends the row, as it does on every other page.
  const ordered = add ? [...items.filter((item) => item !== add), add] : items;
  if (position === 'top') return <ActionButtons items={ordered} room={scope === 'ADD' ? 0 : 3} />;
  if (items.length === 0) return null;
  return (
    <div className={classes.footer}>
      <ActionButtons items={items} room={5} />
    </div>
  );
}
