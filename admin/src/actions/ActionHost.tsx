import { useEffect, useState } from 'react';
import { notifyFailure } from '../ui/notify';
import { closeDialog, useOpenDialog } from './activity';
import { returnFocus } from './opener';

type Dialogs = typeof import('./dialogs/OpenActionDialog');

/** Shows whichever dialog an action has opened. The shell holds the only one. */
export function ActionHost() {
  const dialog = useOpenDialog();
  const [dialogs, setDialogs] = useState<Dialogs>();

  // Not `lazy`, since a download that fails must not replace the page.
  useEffect(() => {
    if (!dialog || dialogs) return;
    import('./dialogs/OpenActionDialog').then(setDialogs, (error) => {
      closeDialog(dialog.serial);
      notifyFailure(error);
    });
  }, [dialog, dialogs]);

  const isOpen = dialog !== undefined;
  useEffect(() => (isOpen ? returnFocus : undefined), [isOpen]);

  if (!dialog || !dialogs) return null;
  return <dialogs.OpenActionDialog key={dialog.serial} dialog={dialog} onClose={() => closeDialog(dialog.serial)} />;
}
