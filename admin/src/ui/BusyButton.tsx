import { Button, type ButtonProps, type ElementProps } from '@mantine/core';
import type { Ref } from 'react';

type BusyButtonProps = ButtonProps & ElementProps<'button', keyof ButtonProps> & { ref?: Ref<HTMLButtonElement> };

/**
 * Mantine disables a button while it is `loading`, which drops the keyboard's focus. This one keeps it, so its
 * action must ignore a second press.
 */
export function BusyButton(props: BusyButtonProps) {
  return <Button {...props} aria-busy={props.loading} renderRoot={(root) => <button {...root} disabled={false} />} />;
}
