import { notifications } from '@mantine/notifications';
import { queryClient } from '../api/queryClient';
import { refreshContent } from '../entries/entryApi';
import { t } from '../i18n/t';
import { modelQuery } from '../model/contentTypes';
import type { Tone } from '../model/screens';
import { type AdminRouter, type OpenOptions, openUrl, urlOf } from '../shell/addresses';
import { openDialog } from './activity';
import { toneColors } from './look';
import { type ActionDownload, type ActionRun, jobsKey, type RunProgress } from './runApi';
import type { ActionRequest } from './subject';
import { isComplete, summaryOf } from './summary';

export const toneOf = (run: ActionRun) => run.tone.toLowerCase() as Tone;

export function announce(title: string, message: string | null, tone: Tone) {
  const isBad = tone === 'warning' || tone === 'danger';
  notifications.show({
    title,
    message,
    color: toneColors[tone],
    role: isBad ? 'alert' : 'status',
    autoClose: isBad ? 10_000 : 4000,
    withBorder: true,
    closeButtonProps: { 'aria-label': t('Dismiss') },
  });
}

export function saveFile({ name, contentType, base64 }: ActionDownload) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes], { type: contentType }));
  link.download = name;
  link.click();
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function destinationOf({ navigation }: ActionRun): URL | undefined {
  if (!navigation) return undefined;
  const { type, id, scope, url } = navigation;
  const types = queryClient.getQueryData(modelQuery.queryKey)?.contentTypes ?? [];
  return urlOf(url ?? { type: type ?? '', id: id ?? undefined, scope: scope ?? undefined }, types);
}

/** Does what a finished run asks for. One that asks for nothing still says that it is done. */
export function follow(run: ActionRun, router: AdminRouter, options: OpenOptions = {}) {
  const destination = destinationOf(run);
  if (run.message) announce(run.message, null, toneOf(run));
  else if (!destination && !run.dialog) announce(run.label, run.download?.name ?? summaryOf(run), 'success');

  if (run.download) saveFile(run.download);
  if (run.dialog) openDialog({ kind: 'answer', dialog: run.dialog });
  if (destination) openUrl(router, destination, options);
}

/** Shows the server's answer to a request: its result, its progress, or what became of each entry. */
export function present(request: ActionRequest, run: ActionRun, router: AdminRouter, options: OpenOptions = {}) {
  request.onAccepted?.();
  if (run.reload || !isComplete(run)) void refreshContent();
  if (run.status === 'RUNNING') {
    // Known as running from the start, so that its end is noticed however soon that comes.
    queryClient.setQueryData<RunProgress[]>(jobsKey, (jobs = []) => [run, ...jobs.filter(({ id }) => id !== run.id)]);
  }
  if (request.subject.kind === 'selection') void queryClient.invalidateQueries({ queryKey: jobsKey });
  if (isComplete(run)) follow(run, router, options);
  else openDialog({ kind: 'run', id: run.id, first: run });
}
