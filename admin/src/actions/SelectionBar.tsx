import { ActionIcon } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconX } from '@tabler/icons-react';
import { t, tn } from '../i18n/t';
import type { Screens } from '../model/screens';
import { useOfferedCommands } from '../shell/offeredCommands';
import { useShortcut } from '../shell/shortcuts';
import { ActionButtons } from './ActionButtons';
import classes from './actions.module.css';
import { commandsFor } from './commands';
import { useItems } from './items';
import { selectionActions } from './offered';
import { type Selection, sizeOf } from './subject';

interface SelectionBarProps {
  type: ContentType;
  screens: Screens;
  selection: Selection;
  onClear: () => void;
}

/** What can be done with the selected entries. Placed after the list, it floats at the foot of the window. */
export function SelectionBar(props: SelectionBarProps) {
  return sizeOf(props.selection) > 0 && <Bar {...props} />;
}

function Bar({ type, screens, selection, onClear }: SelectionBarProps) {
  const subject = { kind: 'selection', selection } as const;
  const items = useItems(selectionActions(screens).map((action) => ({ type, action, subject, onAccepted: onClear })));
  const count = tn(sizeOf(selection), '{count} entry selected', '{count} entries selected');
  useShortcut('clearSelection', onClear);
  useOfferedCommands(commandsFor(items).map((command) => ({ ...command, key: `${command.key}:all`, hint: count })));

  return (
    <section aria-label={t('Selection')} className={classes.selection}>
      <span role="status" className={classes.count}>
        {count}
      </span>
      <ActionButtons items={items} room={4} narrowRoom={0} size="xs" />
      <ActionIcon size="input-xs" aria-label={t('Clear the selection')} onClick={onClear}>
        <IconX size={16} aria-hidden />
      </ActionIcon>
    </section>
  );
}
