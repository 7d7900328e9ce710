import { type Environment, type Flags, platformOf, screenSizeOf, type Theme } from '@platform-cms/core/content';
import type { Source } from './plugins';

/** The environment in a browser. It stays the same object until something in it changes. */
export function watchVisitor(theme: Source<Theme>, signIn: Source<boolean>, flags: Flags): Source<Environment> {
  const listeners = new Set<() => void>();
  let stops: (() => void)[] = [];
  let last: Environment | undefined;

  function read() {
    const now = { theme: theme.get(), signedIn: signIn.get(), screenSize: screenSizeOf(innerWidth) };
    if (last?.theme !== now.theme || last.signedIn !== now.signedIn || last.screenSize !== now.screenSize) {
      last = { ...now, flags, platform: platformOf(navigator.userAgent, navigator.maxTouchPoints) };
    }
    return last;
  }

  function changed() {
    if (last !== read()) for (const listener of [...listeners]) listener();
  }

  return {
    // Reading the window's width can force a layout, so it is not done for each item.
    get: () => (listeners.size > 0 && last ? last : read()),
    subscribe(listener) {
      if (listeners.size === 0) {
        read();
        addEventListener('resize', changed);
        stops = [theme.subscribe(changed), signIn.subscribe(changed), () => removeEventListener('resize', changed)];
      }
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
        if (listeners.size === 0) for (const stop of stops) stop();
      };
    },
  };
}
