import {
  type ContentSource,
  createContentSource,
  defaultEnvironment,
  type Environment,
  type Flags,
  type Item,
  type Theme,
} from '@platform-cms/core/content';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { Renderers } from '../renderers';
import type { ComponentRegistry } from './features';
import { OverlayHost } from './overlays/OverlayHost';
import { createOverlays } from './overlays/state';
import { browserNavigation, browserTheme, createSetting, type Navigation, type Setting, type Source } from './plugins';
import { RuntimeContext } from './runtime';
import { watchVisitor } from './visitor';
import { type Words, wordsFor } from './words';

/** Keep each of these the same object between renders. */
export interface ContentProviderProps {
  /** From `createRegistry`. */
  registry: ComponentRegistry;
  /** By default, the endpoint `/graphql`. */
  content?: ContentSource;
  /** By default, `browserNavigation()`. */
  navigation?: Navigation;
  /** Whether the visitor is signed in. By default, nobody is. */
  signIn?: Source<boolean>;
  /** By default, `browserTheme()`. */
  theme?: Setting<Theme>;
  flags?: Flags;
  /** What a server knows about the visitor. Hydration needs the same. */
  serverEnvironment?: Partial<Omit<Environment, 'flags'>>;
  /** Replaces the renderer's own words, which come in English, German and Spanish. */
  words?: Partial<Words>;
  /** What embedded forms are drawn with. */
  formRenderers?: Renderers;
  /** Hears of each item that crashes in the browser and each step that fails. By default, the console does. */
  onError?: (error: unknown, item: Item) => void;
  children: ReactNode;
}

const createDefaults = () => ({
  content: createContentSource({ url: '/graphql' }),
  navigation: browserNavigation(),
  signIn: createSetting(false),
  theme: browserTheme(),
  overlays: createOverlays(),
  refreshes: createSetting(0),
});

const logError = (error: unknown, item: Item) => console.error(`${item._type}:`, error);

/** Gives content its features and plugins, and draws the dialogs and toasts of its actions. */
export function ContentProvider(props: ContentProviderProps) {
  const [defaults] = useState(createDefaults);
  const { overlays, refreshes } = defaults;
  const { content = defaults.content, navigation = defaults.navigation } = props;
  const { signIn = defaults.signIn, theme = defaults.theme, flags = defaultEnvironment.flags } = props;
  const { registry, serverEnvironment, words, formRenderers, onError = logError } = props;

  // The browser's theme marks the document while it is followed, which must not depend on there being an item.
  useEffect(() => theme.subscribe(() => {}), [theme]);

  const runtime = useMemo(
    () => ({
      registry,
      content,
      navigation,
      theme,
      overlays,
      refreshes,
      formRenderers,
      onError,
      visitor: watchVisitor(theme, signIn, flags),
      serverEnvironment: { ...defaultEnvironment, ...serverEnvironment, flags },
      words: { ...wordsFor(content.locale), ...words },
    }),
    [
      registry,
      content,
      navigation,
      theme,
      overlays,
      refreshes,
      onError,
      signIn,
      flags,
      serverEnvironment,
      words,
      formRenderers,
    ],
  );

  return (
    <RuntimeContext value={runtime}>
      {props.children}
      <OverlayHost />
    </RuntimeContext>
  );
}
