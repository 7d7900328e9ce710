import { isSitePath, type Theme } from '@platform-cms/core/content';

/** A value that can be followed. */
export interface Source<Value> {
  get: () => Value;
  /** Gives the function that ends the subscription. */
  subscribe: (listener: () => void) => () => void;
}

export interface Setting<Value> extends Source<Value> {
  set: (value: Value) => void;
}

/** A value to set and follow, such as the sign-in plugin's. */
export function createSetting<Value>(initial: Value): Setting<Value> {
  let current = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => current,
    set(value) {
      current = value;
      for (const listener of [...listeners]) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** How a site goes from page to page. A path is from the site's root. */
export interface Navigation {
  /** The address of a link to a path. */
  href: (path: string) => string;
  navigate: (path: string, options: { replace: boolean }) => unknown;
  back: () => unknown;
  openUrl: (url: string, options: { newTab: boolean }) => unknown;
  /** Loads the page's content again. */
  refresh: () => unknown;
}

/** Navigation that loads a new document for each page, for a site whose root is at `base`. */
export function browserNavigation(base = '/'): Navigation {
  const href = (path: string) => base.replace(/\/$/, '') + path;
  return {
    href,
    navigate: (path, { replace }) => (replace ? location.replace(href(path)) : location.assign(href(path))),
    back: () => history.back(),
    openUrl(url, { newTab }) {
      const address = isSitePath(url) ? href(url) : url;
      if (newTab) window.open(address, '_blank', 'noopener,noreferrer');
      else location.assign(address);
    },
    refresh: () => location.reload(),
  };
}

/**
 * Follows the system's theme until one is set, which is then kept under `storageKey`, or nowhere if that is null. While
 * anything follows it, the `html` element has it as `data-theme`.
 */
export function browserTheme(storageKey: string | null = 'site.theme'): Setting<Theme> {
  const chosen = createSetting<Theme | undefined>(undefined);
  let system: MediaQueryList | undefined;

  function start() {
    if (system) return system;
    system = matchMedia('(prefers-color-scheme: dark)');
    const stored = withStorage((key) => localStorage.getItem(key));
    if (stored === 'light' || stored === 'dark') chosen.set(stored);
    return system;
  }

  function withStorage<Result>(use: (key: string) => Result) {
    try {
      return storageKey === null ? undefined : use(storageKey);
    } catch {
      // A browser may refuse storage. The choice then lasts as long as the document.
      return undefined;
    }
  }

  function get() {
    const { matches } = start();
    return chosen.get() ?? (matches ? 'dark' : 'light');
  }

  return {
    get,
    set(theme) {
      start();
      withStorage((key) => localStorage.setItem(key, theme));
      chosen.set(theme);
    },
    subscribe(listener) {
      const mark = () => document.documentElement.setAttribute('data-theme', get());
      const changed = () => {
        mark();
        listener();
      };
      mark();
      start().addEventListener('change', changed);
      const unsubscribe = chosen.subscribe(changed);
      return () => {
        start().removeEventListener('change', changed);
        unsubscribe();
      };
    },
  };
}
