import { ActionError, type ActionHost, type Item, runActions } from '@platform-cms/core/content';
import { use } from 'react';
import { ThemeContext, useRuntime } from './runtime';

/** Gives the function that runs steps. It never rejects: a failure is shown, goes to `onError`, and gives false. */
export function useActions(): (actions: readonly Item[] | null | undefined) => Promise<boolean> {
  const { registry, navigation, theme, visitor, overlays, refreshes, words, onError } = useRuntime();
  const keptTheme = use(ThemeContext);

  const host: ActionHost = {
    environment: () => ({ ...visitor.get(), ...(keptTheme && { theme: keptTheme }) }),
    navigate(path, options) {
      overlays.closePages();
      return navigation.navigate(path, options);
    },
    back: () => overlays.closeTop() || navigation.back(),
    openUrl: (url, options) => navigation.openUrl(url, options),
    showPage: overlays.showPage,
    toast: overlays.toast,
    alert: overlays.alert,
    refresh() {
      refreshes.set(refreshes.get() + 1);
      return navigation.refresh();
    },
    toggleTheme: () => theme.set(theme.get() === 'dark' ? 'light' : 'dark'),
  };

  return async (actions) => {
    try {
      await runActions(registry, actions, host);
      return true;
    } catch (error) {
      overlays.toast(words.actionFailed, 'warning');
      onError(error, error instanceof ActionError ? error.step : { _type: 'actions' });
      return false;
    }
  };
}
