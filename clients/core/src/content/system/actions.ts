import type { NoticeTone } from '../actions';
import { isSitePath, safeAddress } from '../addresses';
import { type Case, chooseCase } from '../conditions';
import type { ActionHandler } from '../features';
import type { Item } from '../items';

interface ToPage {
  route?: Item | null;
  path?: string | null;
  replace?: boolean | null;
  side?: 'START' | 'END' | null;
}

interface OpenUrl {
  url?: string | null;
  newTab?: boolean | null;
}

interface Notice {
  title?: string | null;
  message?: string | null;
  tone?: string | null;
}

interface Conditional {
  cases?: (Case & { actions?: Item[] })[];
  otherwise?: Item[];
}

const longestDelay = 60_000;

function pathOf({ route, path }: ToPage) {
  const target = route?._path ?? path;
  return target && isSitePath(target) ? target : undefined;
}

function refuse(reason: string): never {
  throw new Error(reason);
}

const requirePath = (step: ToPage) => pathOf(step) ?? refuse('Its page is missing, or is not published.');

/** A tone as the server writes it, in lower case. */
export const toneOf = (tone: string | null | undefined): NoticeTone =>
  (['success', 'warning'] as const).find((known) => known === tone?.toLowerCase()) ?? 'info';

/** Where a list of steps leads, when it is one step that a plain link can stand for. */
export function linkOf(steps: readonly Item[] | null | undefined) {
  const step: (Item & ToPage & OpenUrl) | undefined = steps?.length === 1 ? steps[0] : undefined;
  const path = step?._type === 'system.action.navigate' ? pathOf(step) : undefined;
  const to = step?._type === 'system.action.openUrl' ? safeAddress(step.url) : path;
  return to ? { to, replace: Boolean(step?.replace), newTab: Boolean(step?.newTab) } : undefined;
}

export const actions: Record<string, ActionHandler> = {
  'system.action.navigate': (step: ToPage, { host }) =>
    host.navigate(requirePath(step), { replace: Boolean(step.replace) }),

  'system.action.back': (_, { host }) => host.back(),

  'system.action.openUrl': ({ url, newTab }: OpenUrl, { host }) =>
    host.openUrl(safeAddress(url) ?? refuse('Its address is missing, or is not safe.'), { newTab: Boolean(newTab) }),

  'system.action.dialog': (step: ToPage, { host }) => host.showPage(requirePath(step), 'center'),

  'system.action.drawer': (step: ToPage, { host }) =>
    host.showPage(requirePath(step), step.side === 'START' ? 'start' : 'end'),

  'system.action.toast': ({ message, tone }: Notice, { host }) => host.toast(String(message ?? ''), toneOf(tone)),

  'system.action.alert': ({ message, title }: Notice, { host }) =>
    host.alert(String(message ?? ''), title ? String(title) : undefined),

  'system.action.delay': ({ milliseconds }: { milliseconds?: number | null }) =>
    new Promise((resume) => setTimeout(resume, Math.min(milliseconds ?? 0, longestDelay))),

  'system.action.refresh': (_, { host }) => host.refresh(),

  'system.action.toggleTheme': (_, { host }) => host.toggleTheme(),

  'system.action.conditional': ({ cases, otherwise }: Conditional, { holds, run }) => {
    const chosen = chooseCase(cases, holds);
    return run(chosen ? chosen.actions : otherwise);
  },
};
