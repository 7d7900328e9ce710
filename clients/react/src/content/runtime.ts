import {
  type ContentSource,
  conditionHolds,
  type Environment,
  type Holds,
  type Item,
  type PageData,
  type Theme,
} from '@platform-cms/core/content';
import { createContext, use, useMemo, useSyncExternalStore } from 'react';
import type { Renderers } from '../renderers';
import type { ComponentRegistry } from './features';
import type { Overlays } from './overlays/state';
import type { Navigation, Setting, Source } from './plugins';
import type { Words } from './words';

export interface Runtime {
  registry: ComponentRegistry;
  content: ContentSource;
  navigation: Navigation;
  theme: Setting<Theme>;
  visitor: Source<Environment>;
  serverEnvironment: Environment;
  overlays: Overlays;
  /** Counts the refresh steps, so that whatever loads its own content does so again. */
  refreshes: Setting<number>;
  words: Words;
  formRenderers: Renderers | undefined;
  onError: (error: unknown, item: Item) => void;
}

export const RuntimeContext = createContext<Runtime | undefined>(undefined);
export const PageContext = createContext<PageData | undefined>(undefined);
/** The theme that a modifier keeps its item in. */
export const ThemeContext = createContext<Theme | undefined>(undefined);

export function useRuntime() {
  const runtime = use(RuntimeContext);
  if (!runtime) throw new Error('Content must be drawn inside a <ContentProvider>.');
  return runtime;
}

export const useSource = <Value>({ subscribe, get }: Source<Value>) => useSyncExternalStore(subscribe, get, get);

/** What conditions know about the visitor. On a server, and while hydrating, it is the provider's `serverEnvironment`. */
export function useEnvironment(): Environment {
  const { visitor, serverEnvironment } = useRuntime();
  const environment = useSyncExternalStore(visitor.subscribe, visitor.get, () => serverEnvironment);
  const theme = use(ThemeContext);
  return useMemo(() => (theme ? { ...environment, theme } : environment), [environment, theme]);
}

/** Tells whether a condition holds here. */
export function useConditions(): Holds {
  const { registry } = useRuntime();
  const environment = useEnvironment();
  return (condition) => conditionHolds(registry, condition, environment);
}

/** The content's locale, for dates and numbers. It is `en` when the content plugin names none. */
export const useLocale = () => useRuntime().content.locale ?? 'en';
