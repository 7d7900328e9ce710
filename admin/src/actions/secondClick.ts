function swallow(event: MouseEvent) {
  if (event.detail < 2) {
    document.removeEventListener('click', swallow, true);
    return;
  }
  event.preventDefault();
  event.stopPropagation();
}

/**
 * Makes the rest of a double click do nothing. A quick server has answered before the second click, which would then
 * run the action again, or hit whatever a menu or a dialog covered.
 */
export const ignoreSecondClick = () => document.addEventListener('click', swallow, true);
