import { loadPage } from '@platform-cms/core/content';
import { useCallback, useEffect, useId } from 'react';
import { Loading, Placeholder } from '../Placeholder';
import { useRuntime, useSource } from '../runtime';
import { useLoad } from '../useLoad';
import { closeDialog, Modal } from './Modal';
import { PageDialog } from './PageDialog';
import type { OpenAlert, OpenPage } from './state';
import { Toasts } from './Toasts';

function LoadingDialog({ open: { path, placement, dismiss } }: { open: OpenPage }) {
  const { content, registry } = useRuntime();
  const load = useCallback(() => loadPage(content, registry, path), [content, registry, path]);
  const { value, error, loading, retry } = useLoad(load);
  return (
    <PageDialog page={value} placement={placement} onClose={dismiss}>
      {loading && <Loading />}
      {error && <Placeholder reason="failed" detail={error} onRetry={retry} />}
      {value === null && <Placeholder reason="noPage" />}
    </PageDialog>
  );
}

function Alert({ open: { title, message, dismiss } }: { open: OpenAlert }) {
  const { words } = useRuntime();
  const id = useId();
  const messageId = `${id}-message`;
  return (
    <Modal role="alertdialog" aria-labelledby={title ? id : messageId} aria-describedby={messageId} onClose={dismiss}>
      <div className="pc-alert">
        {title && <h1 id={id}>{title}</h1>}
        <p id={messageId}>{message}</p>
        <button type="button" className="pc-button" data-primary onClick={closeDialog}>
          {words.ok}
        </button>
      </div>
    </Modal>
  );
}

/** Draws the dialogs, drawers, alerts and toasts that actions open. */
export function OverlayHost() {
  const { overlays } = useRuntime();
  const pages = useSource(overlays.pages);
  const [alert] = useSource(overlays.alerts);
  const modals = useSource(overlays.modals);

  useEffect(() => {
    addEventListener('popstate', overlays.closePages);
    return () => removeEventListener('popstate', overlays.closePages);
  }, [overlays]);

  return (
    <>
      {pages.map((open) => (
        <LoadingDialog key={open.id} open={open} />
      ))}
      {alert && <Alert key={alert.id} open={alert} />}
      {modals.length === 0 && <Toasts />}
    </>
  );
}
