import { ActionIcon, Tooltip } from '@mantine/core';
import { type EditorEvent, type EditorSnapshot, useEditor, useEditorSelector } from '@portabletext/editor';
import type { Icon } from '@tabler/icons-react';
import classes from './toolbar.module.css';

export const useSelected = <Value,>(selector: (snapshot: EditorSnapshot) => Value) =>
  useEditorSelector(useEditor(), selector);

/** Gives a function that sends events to the editor and puts the focus back in the text. */
export function useSend() {
  const editor = useEditor();
  return (...events: EditorEvent[]) => {
    editor.send({ type: 'focus' });
    for (const event of events) editor.send(event);
  };
}

interface ToolProps {
  label: string;
  icon: Icon;
  keys?: readonly string[];
  pressed?: boolean;
  disabled?: boolean;
  onClick: () => void;
}

/** A button that leaves the selection as it is. It can be focused while disabled, so that the arrow keys never skip. */
export function Tool({ label, icon: ToolIcon, keys, pressed, disabled, onClick }: ToolProps) {
  return (
    <Tooltip label={keys ? `${label} (${keys.join('+')})` : label} openDelay={500} fz="xs">
      <ActionIcon
        className={classes.tool}
        aria-label={label}
        aria-pressed={pressed}
        aria-disabled={disabled}
        onMouseDown={(event) => event.preventDefault()}
        onClick={disabled ? undefined : onClick}
      >
        <ToolIcon size={17} aria-hidden />
      </ActionIcon>
    </Tooltip>
  );
}
