import type { PageData, Placement } from '@platform-cms/core/content';
import { createContext, type MouseEvent, type ReactNode, useId } from 'react';
import { Icon } from '../Icon';
import { Page, useShownRoute } from '../Page';
import { useRuntime } from '../runtime';
import { closeDialog, Modal } from './Modal';

/** True where a route is drawn inside a dialog, which has its own title and no landmarks. */
export const InDialogContext = createContext(false);

export interface PageDialogProps {
  page: PageData | null | undefined;
  placement?: Placement;
  onClose: () => void;
  /** Shown while there is no page. */
  children?: ReactNode;
}

function closeOnBackdrop(event: MouseEvent<HTMLDialogElement>) {
  // A stray click must not lose what has been typed.
  if (event.target !== event.currentTarget || event.currentTarget.querySelector('form')) return;
  // The press would otherwise take the focus from the element that gets it back.
  event.preventDefault();
  closeDialog(event);
}

/** Shows a page over the current one, as a dialog or a drawer. */
export function PageDialog({ page, placement, onClose, children }: PageDialogProps) {
  const { words } = useRuntime();
  const title = useShownRoute(page)?.title;
  const titleId = useId();
  return (
    <Modal placement={placement} aria-labelledby={titleId} onClose={onClose} onMouseDown={closeOnBackdrop}>
      <div className="pc-dialog-head">
        <h1 id={titleId}>{title}</h1>
        <button type="button" className="pc-icon-button" aria-label={words.close} onClick={closeDialog}>
          <Icon name="close" />
        </button>
      </div>
      <div className="pc-dialog-body">
        <InDialogContext value>{page ? <Page page={page} /> : children}</InDialogContext>
      </div>
    </Modal>
  );
}
