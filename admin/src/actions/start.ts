import { stringifyJson } from '@platform-cms/core';
import type { LinkOptions } from '@tanstack/react-router';
import { duplicateLink, entryLink, newEntryLink, typeLink, viewLink } from '../model/links';
import type { AdminRouter } from '../shell/addresses';
import { notifyFailure } from '../ui/notify';
import { isAsking, openDialog, whileBusy } from './activity';
import { rememberOpener } from './opener';
import { ignoreSecondClick } from './secondClick';
import type { ActionRequest } from './subject';

/** Where an action leads, if it is a way to another screen. `locale` is that of the content on this one. */
export function linkOf({ type, action, subject }: ActionRequest, locale?: string): LinkOptions | undefined {
  const { name, builtIn, input } = action;
  const isScreen = input ? input.page : builtIn;
  if (!isScreen || subject.kind === 'selection') return undefined;

  if (subject.kind === 'list') {
    if (name === 'add') return { ...newEntryLink(type), search: { locale } };
    const of = subject.query && stringifyJson(subject.query);
    return input && { ...typeLink(type), search: { action: name, of } };
  }

  const { id } = subject.entry;
  if (name === 'edit') return { ...entryLink(type, id), search: { locale } };
  if (input) return { ...entryLink(type, id), search: { action: name } };
  if (name === 'view') return { ...viewLink(type, id), search: { locale } };
  return name === 'duplicate' ? duplicateLink(type, id) : undefined;
}

function questionFor({ action, subject }: ActionRequest) {
  if (action.input) return 'input';
  if (action.builtIn && action.name === 'delete') return subject.kind === 'entry' ? 'delete' : 'confirm';
  // Nobody has seen every entry that a query matches.
  const isUnseen = subject.kind === 'selection' && 'all' in subject.selection;
  return action.confirm || isUnseen ? 'confirm' : undefined;
}

/** Runs an action, after asking whatever it needs to know. */
export function startAction(request: ActionRequest, router: AdminRouter) {
  ignoreSecondClick();
  rememberOpener();
  const kind = questionFor(request);
  if (kind) {
    if (!isAsking(request)) openDialog({ kind, request });
    return;
  }
  whileBusy(request, async () => {
    const { perform } = await import('./perform');
    await perform(request, router);
  }).catch(notifyFailure);
}
