import type { ContentType } from '@platform-cms/core';
import type { Scope, Screens } from '../model/screens';
import { useOfferedCommands } from '../shell/offeredCommands';
import { useShortcut } from '../shell/shortcuts';
import { ActionButtons } from './ActionButtons';
import classes from './actions.module.css';
import { commandsFor } from './commands';
import { useItems } from './items';
import { actionsAt } from './offered';
import type { ActedEntry } from './subject';

interface EntryActionsProps {
  type: ContentType;
  screens: Screens;
  entry: ActedEntry;
  scope: Scope;
  position: 'top' | 'footer';
  /** The built-in actions that the page draws itself. One that a type has replaced is still drawn here. */
  except?: string[];
  unsaved?: boolean;
  /** Asked before an action is run on the stored entry. False calls it off. */
  beforeRun?: () => Promise<boolean>;
}

/** The actions on one of an entry's pages. */
export function EntryActions(props: EntryActionsProps) {
  const { type, screens, entry, scope, position, except = [], unsaved, beforeRun } = props;
  const actions = actionsAt(screens, 'entry', scope, position).filter(
    (action) => !(action.builtIn && except.includes(action.name)),
  );
  const items = useItems(
    actions.map((action) => ({ type, action, subject: { kind: 'entry', entry, scope, unsaved } })),
    beforeRun && (async ({ action }) => action.name === 'delete' || beforeRun()),
  );
  useShortcut('edit', items.find(({ action, disabled }) => action.name === 'edit' && !disabled)?.start);
  useOfferedCommands(commandsFor(items));

  // An editor's header also holds its own buttons for saving.
  if (position === 'top') return <ActionButtons items={items} room={scope === 'EDIT' ? 0 : 3} />;
  if (items.length === 0) return null;
  return (
    <div className={classes.footer}>
      <ActionButtons items={items} room={5} narrowRoom={2} />
    </div>
  );
}
