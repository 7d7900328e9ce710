import { Menu, UnstyledButton } from '@mantine/core';
import { useEditor } from '@portabletext/editor';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './toolbar.module.css';

interface ToolMenuProps {
  text: string;
  /** When the text does not say what the menu is for. */
  label?: string;
  width?: number;
  children: ReactNode;
}

export function ToolMenu({ text, label, width, children }: ToolMenuProps) {
  const editor = useEditor();
  return (
    <Menu position="bottom-start" returnFocus={false} transitionProps={{ duration: 0 }}>
      <Menu.Target>
        <UnstyledButton className={classes.menu} w={width} aria-label={label}>
          <span>{text}</span>
          <IconChevronDown size={13} aria-hidden />
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown
        className={classes.dropdown}
        onKeyDown={({ key }) => key === 'Escape' && editor.send({ type: 'focus' })}
      >
        {children}
      </Menu.Dropdown>
    </Menu>
  );
}
