import { type KeyboardEvent, useEffect, useRef } from 'react';

/** Props that make a toolbar one stop for Tab, with the arrow keys leading through its buttons. */
export function useArrowKeys() {
  const ref = useRef<HTMLDivElement>(null);
  const current = useRef<HTMLElement>(undefined);
  const buttons = () => [...(ref.current?.querySelectorAll('button') ?? [])];

  function markStop() {
    const all = buttons();
    const stop = all.find((button) => button === current.current) ?? all[0];
    for (const button of all) button.tabIndex = button === stop ? 0 : -1;
  }
  useEffect(markStop);

  function onKeyDown(event: KeyboardEvent) {
    const all = buttons();
    const from = all.indexOf(event.target as HTMLButtonElement);
    const to = { ArrowRight: (from + 1) % all.length, ArrowLeft: from - 1, Home: 0, End: -1 }[event.key];
    if (from < 0 || to === undefined) return;
    event.preventDefault();
    current.current = all.at(to);
    current.current?.focus();
    markStop();
  }

  return { ref, onKeyDown };
}
