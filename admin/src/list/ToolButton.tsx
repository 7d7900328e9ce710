import { UnstyledButton } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ComponentProps } from 'react';
import classes from './list.module.css';

interface ToolButtonProps extends ComponentProps<'button'> {
  icon: Icon;
  label: string;
  active?: boolean;
}

/** A quiet button at the end of a list's toolbar. On a narrow screen only its icon is drawn. */
export function ToolButton({ icon: ToolIcon, label, active, ...button }: ToolButtonProps) {
  return (
    <UnstyledButton
      {...button}
      className={classes.tool}
      aria-label={label}
      title={label}
      data-active={active || undefined}
    >
      <ToolIcon size={16} aria-hidden />
      <span className={classes.toolLabel}>{label}</span>
    </UnstyledButton>
  );
}
