import { flushSync } from 'react-dom';
import { inputId } from '../FormContext';

/** Makes a change that adds the value at `path`, then puts the cursor in its first input. */
export function addAndFocus(path: string, add: () => void) {
  flushSync(add);
  const added = document.getElementById(inputId(path));
  (added?.querySelector<HTMLElement>('input, textarea') ?? added)?.focus();
}
