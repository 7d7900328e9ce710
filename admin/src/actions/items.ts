import { type LinkOptions, useRouter } from '@tanstack/react-router';
import { useContentSearch } from '../app/contentSearch';
import { linkOf, startAction } from './start';
import type { ActionRequest } from './subject';

/** An action as a button or a menu draws it. */
export interface ActionItem extends ActionRequest {
  disabled: boolean;
  /** For one that leads to another screen. */
  link?: LinkOptions;
  start: () => void;
}

function isEnabled({ action, subject }: ActionRequest) {
  return subject.kind !== 'entry' || (subject.entry._actions?.includes(action.name) ?? true);
}

/** `beforeRun` may call an action off by resolving to false. */
export function useItems(requests: ActionRequest[], beforeRun?: (request: ActionRequest) => Promise<boolean>) {
  const router = useRouter();
  const { locale } = useContentSearch();

  return requests.map((request): ActionItem => {
    const disabled = !isEnabled(request);
    const link = disabled ? undefined : linkOf(request, locale);

    async function start() {
      if (disabled) return;
      if (link) await router.navigate(link);
      else if (!beforeRun || (await beforeRun(request))) startAction(request, router);
    }
    return { ...request, disabled, link, start };
  });
}
