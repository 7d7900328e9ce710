import type { ReadonlySignal } from '@preact/signals-core';

/** A state that can be followed. It meets Svelte's store contract. */
export interface Readable<State> {
  /** Calls `listener` at once, and again after each change. Gives the function that ends that. */
  subscribe: (listener: (state: State) => void) => () => void;
  /** The same object until something in it changes. */
  get: () => State;
}

/** `whileWatched` starts with each subscriber, and gives the function that runs when that one leaves. */
export function readable<State>(
  state: ReadonlySignal<State>,
  whileWatched?: () => (() => void) | undefined,
): Readable<State> {
  return {
    get: () => state.peek(),
    subscribe(listener) {
      const leave = whileWatched?.();
      const unsubscribe = state.subscribe(listener);
      return () => {
        unsubscribe();
        leave?.();
      };
    },
  };
}
