import { useEffect, useId, useSyncExternalStore } from 'react';

let open: string[] = [];
const listeners = new Set<() => void>();

function setOpen(ids: string[]) {
  open = ids;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** False while a dialog that was opened later covers this one. */
export function useIsTopDialog() {
  const id = useId();
  useEffect(() => {
    setOpen([...open, id]);
    return () => setOpen(open.filter((other) => other !== id));
  }, [id]);
  return useSyncExternalStore(subscribe, () => !open.slice(0, -1).includes(id));
}
