import { useEffect, useState } from 'react';

/** On unmounting, gives the focus back to whatever had it before the first render. */
export function useReturnFocus() {
  const [opener] = useState(() => document.activeElement);
  useEffect(
    () => () => {
      const focusIsLost = document.activeElement === document.body;
      if (focusIsLost && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    },
    [opener],
  );
}
