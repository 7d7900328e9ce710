import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { onTestFinished } from 'vitest';

export function container() {
  const element = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => element.remove());
  return element;
}

export function render(content: ReactNode) {
  const element = container();
  const root = createRoot(element);
  flushSync(() => root.render(content));
  onTestFinished(() => root.unmount());
  return element;
}
