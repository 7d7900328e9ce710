const controls =
  ':is(input, select, textarea, [contenteditable=true]):not(:disabled, [readonly]:not([role=combobox]), [type=hidden], [aria-hidden=true])';

function focus(id: string | undefined, entersGroup: boolean) {
  const element = document.getElementById(id ?? '');
  const inner = entersGroup
    ? (element?.querySelector('[type=radio]:checked') ?? element?.querySelector(controls))
    : null;
  (inner instanceof HTMLElement ? inner : element)?.focus();
  return element !== null;
}

/** Scrolls back to an element's top, if that has left the screen. */
export function returnTo(id: string) {
  const element = typeof document === 'undefined' ? null : document.getElementById(id);
  if (element && element.getBoundingClientRect().top < 0) element.scrollIntoView();
}

/** Focuses the first of these elements that is in the page, once the UI framework has drawn the last change. */
export function focusFirstOf(ids: string[], entersGroup = false) {
  if (typeof document === 'undefined') return;
  // Most frameworks draw in a microtask that is queued by now. Focusing straight after it loses no keystroke.
  queueMicrotask(() => {
    if (!focus(ids[0], entersGroup)) setTimeout(() => ids.some((id) => focus(id, entersGroup)));
  });
}
