let renewal: { done: Promise<void>; finish: () => void } | undefined;
const listeners = new Set<() => void>();

function notify() {
  for (const listener of listeners) listener();
}

/** Holds requests back while the person signs in again. `RenewSignInDialog` watches it. */
export const signInRenewal = {
  subscribe(listener: () => void) {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  },
  isNeeded: () => renewal !== undefined,
  wait(): Promise<void> {
    if (!renewal) {
      let finish = () => {};
      const done = new Promise<void>((resolve) => {
        finish = resolve;
      });
      renewal = { done, finish };
      notify();
    }
    return renewal.done;
  },
  finish() {
    renewal?.finish();
    renewal = undefined;
    notify();
  },
};

/** A `fetch` that outlives an expired sign-in. Repeating is safe, because the server ran nothing for a 401. */
export const fetchSignedIn: typeof fetch = async (url, init) => {
  for (;;) {
    const response = await fetch(url, init);
    // A key typed into GraphiQL's headers is not something that signing in can mend.
    if (response.status !== 401 || new Headers(init?.headers).has('Authorization')) return response;
    await signInRenewal.wait();
  }
};
