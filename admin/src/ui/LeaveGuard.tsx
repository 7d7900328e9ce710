import { useBlocker } from '@tanstack/react-router';
import { ConfirmDialog } from './dialogs';

/** Render it while there are unsaved changes. To leave on purpose, navigate with `ignoreBlocker`. */
export function LeaveGuard() {
  const blocker = useBlocker({ shouldBlockFn: leavesPage, withResolver: true });
  if (blocker.status !== 'blocked') return null;

  return (
    <ConfirmDialog
      title="Leave without saving?"
      action="Discard changes"
      cancel="Keep editing"
      onConfirm={blocker.proceed}
      onClose={blocker.reset}
    >
      The changes you made since the last save will be lost.
    </ConfirmDialog>
  );
}

function leavesPage({ current, next }: Record<'current' | 'next', { pathname: string }>) {
  return current.pathname !== next.pathname;
}
