let opener: Element | null = null;

/** Notes what has the focus as an action starts. For a menu's item, that is the menu's button, since the item will be gone. */
export function rememberOpener() {
  const focused = document.activeElement;
  const menuButtonId = focused?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  opener = menuButtonId ? document.getElementById(menuButtonId) : focused;
}

/** For when the last of an action's dialogs has closed. Each of them knows only the one before it. */
export function returnFocus() {
  const target = opener?.isConnected ? opener : document.querySelector('main');
  const isLost = document.activeElement === document.body;
  if (isLost && target instanceof HTMLElement) target.focus({ preventScroll: true });
}
