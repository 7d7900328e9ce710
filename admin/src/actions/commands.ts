import type { Command } from '../shell/offeredCommands';
import type { ActionItem } from './items';
import { iconOf, labelOf } from './look';

/** Those of these actions that can be run, as the command palette offers them. */
export const commandsFor = (items: ActionItem[]): Command[] =>
  items
    .filter((item) => !item.disabled)
    .map(({ type, action, start }) => ({
      key: `action:${type.name}:${action.name}`,
      label: labelOf(type, action),
      icon: iconOf(action),
      run: start,
    }));
