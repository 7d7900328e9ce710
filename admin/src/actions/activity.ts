// What actions are doing just now. It lives outside the screens, so a dialog outlasts the row that opened it.
import { useSyncExternalStore } from 'react';
import type { ActionDialog, ActionRun } from './runApi';
import { type ActionRequest, requestKey } from './subject';

export type OpenDialog =
  | { kind: 'confirm' | 'input' | 'delete'; request: ActionRequest }
  | { kind: 'run'; id: string; first?: ActionRun }
  | { kind: 'answer'; dialog: ActionDialog };

interface Activity {
  /** Only the first is on screen, so an answer that arrives late cannot replace a form that is being filled in. */
  dialogs: (OpenDialog & { serial: number })[];
  /** The keys of the requests that await an answer. */
  busy: string[];
}

let activity: Activity = { dialogs: [], busy: [] };
let lastSerial = 0;
const listeners = new Set<() => void>();

function change(changes: Partial<Activity>) {
  activity = { ...activity, ...changes };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function openDialog(dialog: OpenDialog) {
  lastSerial += 1;
  change({ dialogs: [...activity.dialogs, { ...dialog, serial: lastSerial }] });
}

export const closeDialog = (serial: number) =>
  change({ dialogs: activity.dialogs.filter((dialog) => dialog.serial !== serial) });

export const isAsking = (request: ActionRequest) =>
  activity.dialogs.some((dialog) => 'request' in dialog && requestKey(dialog.request) === requestKey(request));

export const isShowingRun = (id: string) =>
  activity.dialogs.some((dialog) => dialog.kind === 'run' && dialog.id === id);

export const useOpenDialog = () => useSyncExternalStore(subscribe, () => activity.dialogs[0]);

export const useIsBusy = (requests: ActionRequest[]) =>
  useSyncExternalStore(subscribe, () => requests.some((request) => activity.busy.includes(requestKey(request))));

/** Does the work, unless the same request is still under way. */
export async function whileBusy(request: ActionRequest, work: () => Promise<void>) {
  const key = requestKey(request);
  if (activity.busy.includes(key)) return;
  change({ busy: [...activity.busy, key] });
  try {
    await work();
  } finally {
    change({ busy: activity.busy.filter((other) => other !== key) });
  }
}
