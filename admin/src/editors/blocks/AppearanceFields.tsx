import type { LayoutProps } from '@platform-cms/react';
import classes from './blocks.module.css';

/** An item's layout and modifiers, set apart from its content. */
export const AppearanceFields = ({ children }: LayoutProps) => <div className={classes.appearance}>{children}</div>;
