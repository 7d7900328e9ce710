import type { Placement } from '@platform-cms/core/content';
import { type ComponentProps, useLayoutEffect, useState } from 'react';
import { useRuntime, useSource } from '../runtime';
import { Toasts } from './Toasts';

interface ModalProps extends ComponentProps<'dialog'> {
  placement?: Placement;
  onClose: () => void;
}

/** The browser's own modal dialog, which keeps the focus in, gives it back and closes on Escape. */
export function Modal({ placement = 'center', onClose, children, ...attributes }: ModalProps) {
  const { modals } = useRuntime().overlays;
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null);
  const isTop = useSource(modals).at(-1) === dialog;

  useLayoutEffect(() => {
    if (!dialog) return;
    dialog.showModal();
    modals.set([...modals.get(), dialog]);
    return () => {
      // Closing, unlike removing, gives the focus back.
      dialog.close();
      modals.set(modals.get().filter((other) => other !== dialog));
    };
  }, [dialog, modals]);

  return (
    <dialog
      {...attributes}
      ref={setDialog}
      className="pc-dialog"
      data-placement={placement}
      aria-modal="true"
      onClose={(event) => event.target === dialog && !dialog.open && onClose()}
    >
      {children}
      {/* Whatever is outside the top dialog can be neither heard nor reached. */}
      {isTop && <Toasts />}
    </dialog>
  );
}

export const closeDialog = (event: { currentTarget: Element }) => event.currentTarget.closest('dialog')?.close();
