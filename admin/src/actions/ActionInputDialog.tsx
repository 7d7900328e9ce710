import type { ContentType } from '@platform-cms/core';
import { refreshContent } from '../entries/entryApi';
import type { Action } from '../model/screens';
import { InputDialog } from './dialogs/InputDialog';
import type { ActionRun } from './runApi';

interface ActionInputDialogProps {
  type: ContentType;
  action: Action;
  initial?: Record<string, unknown>;
  onDone: (run: ActionRun) => void;
  onClose: () => void;
}

/** Runs a list's action that has an input, such as `add`, from another type's screen. It follows none of the results. */
export function ActionInputDialog({ type, action, onDone, ...dialog }: ActionInputDialogProps) {
  function finish(run: ActionRun) {
    void refreshContent();
    onDone(run);
  }
  return <InputDialog {...dialog} request={{ type, action, subject: { kind: 'list' } }} onDone={finish} />;
}
