import type { ContentType } from '@platform-cms/core';
import { lazy, type ReactNode, Suspense, useEffect, useRef, useState } from 'react';

// A preview that cannot be fetched is no reason to take the page away.
const FloatingSummary = lazy(() => import('./FloatingSummary').catch(() => ({ default: () => null })));

const openDelay = 350;
// Long enough for the pointer to cross the gap to the card.
const closeDelay = 120;

/** Shows an entry's summary card while the pointer rests on the link inside, or the keyboard's focus is there. */
export function EntryHoverCard({ type, id, children }: { type: ContentType; id: string; children: ReactNode }) {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const timer = useRef<number>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  function showAt(element: HTMLElement | undefined, delay: number) {
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => setAnchor(element), delay);
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only listens to the link inside.
    <span
      onPointerEnter={(event) =>
        event.pointerType === 'mouse' && event.buttons === 0 && showAt(event.currentTarget, openDelay)
      }
      onPointerLeave={() => showAt(undefined, closeDelay)}
      onFocus={(event) => event.target.matches(':focus-visible') && showAt(event.currentTarget, openDelay)}
      onBlur={() => showAt(undefined, 0)}
    >
      {children}
      {anchor && (
        <Suspense>
          <FloatingSummary type={type} id={id} anchor={anchor} onClose={() => showAt(undefined, 0)} />
        </Suspense>
      )}
    </span>
  );
}
