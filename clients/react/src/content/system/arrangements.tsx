import { type CSSProperties, type ReactNode, useEffect, useRef, useState } from 'react';
import { Icon } from '../Icon';
import { useRuntime } from '../runtime';

export interface ArrangementProps {
  layout: { columns?: number | null; visible?: number | null };
  label?: string | null;
  children: ReactNode;
}

const columns = (count: number | null | undefined) =>
  ({ '--pc-columns': Math.min(Math.max(Number(count ?? 3), 1), 6) }) as CSSProperties;

export const List = ({ children }: ArrangementProps) => <div className="pc-stack">{children}</div>;

export function Grid({ layout, children }: ArrangementProps) {
  return (
    <div className="pc-grid" style={columns(layout.columns)}>
      {children}
    </div>
  );
}

export function Carousel({ layout, label, children }: ArrangementProps) {
  const { words } = useRuntime();
  const track = useRef<HTMLElement>(null);
  const [atStart, setAtStart] = useState(true);
  const [atEnd, setAtEnd] = useState(false);

  function measure() {
    if (!track.current) return;
    // The offset is negative where text runs from right to left.
    const offset = Math.abs(track.current.scrollLeft);
    setAtStart(offset < 2);
    setAtEnd(offset + track.current.clientWidth > track.current.scrollWidth - 2);
  }

  useEffect(() => {
    const observer = new ResizeObserver(measure);
    if (track.current) observer.observe(track.current);
    return () => observer.disconnect();
  });

  function turn(pages: number) {
    if (!track.current) return;
    const direction = getComputedStyle(track.current).direction === 'rtl' ? -1 : 1;
    track.current.scrollBy({ left: pages * direction * track.current.clientWidth });
  }

  const button = (name: 'previous' | 'next', pages: number, isSpent: boolean) => (
    <button
      type="button"
      className="pc-icon-button"
      aria-label={words[name]}
      aria-disabled={isSpent}
      onClick={() => turn(pages)}
    >
      <Icon name={name} />
    </button>
  );

  return (
    <div className="pc-carousel" style={columns(layout.visible)}>
      <section
        ref={track}
        className="pc-carousel-track"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be in reach of the keyboard.
        tabIndex={0}
        aria-label={label ?? undefined}
        onScroll={measure}
      >
        {children}
      </section>
      <div className="pc-carousel-buttons" hidden={atStart && atEnd}>
        {button('previous', -1, atStart)}
        {button('next', 1, atEnd)}
      </div>
    </div>
  );
}
