import { useBlocker } from '@tanstack/react-router';
import { t } from '../i18n/t';
import { ConfirmDialog } from './dialogs';

/** Render it while there are unsaved changes. To leave on purpose, navigate with `ignoreBlocker`. */
export function LeaveGuard() {
  const blocker = useBlocker({ shouldBlockFn: leavesPage, withResolver: true });
  if (blocker.status !== 'blocked') return null;

  return (
    <ConfirmDialog
      title={t('Leave without saving?')}
      action={t('Discard changes')}
      cancel={t('Keep editing')}
      onConfirm={blocker.proceed}
      onClose={blocker.reset}
    >
      {t('The changes you made since the last save will be lost.')}
    </ConfirmDialog>
  );
}

function leavesPage({ current, next }: Record<'current' | 'next', { pathname: string }>) {
  return current.pathname !== next.pathname;
}
