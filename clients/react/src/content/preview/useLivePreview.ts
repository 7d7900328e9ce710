import { type Item, isItem, type Theme } from '@platform-cms/core/content';
import { useEffect, useState } from 'react';
import { keysAttribute } from './keys';

/** What the admin wants shown. */
export interface Draft {
  item: Item;
  locale?: string;
  theme?: Theme;
}

const selectable = `[${keysAttribute}]`;
/** These only bring more of the draft into view, so they keep working. */
const revealing = 'summary, .pc-carousel-buttons button';

const keysOf = (element: Element): string[] => JSON.parse(element.getAttribute(keysAttribute) ?? '[]');

function mark(attribute: string, element: Element | null | undefined) {
  document.querySelector(`[${attribute}]`)?.removeAttribute(attribute);
  if (element && keysOf(element).length > 0) element.setAttribute(attribute, '');
}

/** The innermost item on the way that `keys` describe. */
const itemFor = (keys: unknown[]) =>
  [...document.querySelectorAll(selectable)]
    .filter((candidate) => keysOf(candidate).every((key, index) => key === keys[index]))
    .sort((a, b) => keysOf(b).length - keysOf(a).length)[0];

function bringIntoView(element: Element | undefined) {
  mark('data-preview-selected', element);
  if (!element || keysOf(element).length === 0) return;

  for (const panel of document.querySelectorAll('details')) if (panel.contains(element)) panel.open = true;
  const row = element.closest('.pc-carousel-track');
  const { top, bottom, left } = element.getBoundingClientRect();
  row?.scrollBy({ left: left - row.getBoundingClientRect().left });
  // scrollIntoView would scroll the admin around the frame too.
  if (top < 0 || bottom > innerHeight) scrollBy({ top: top - innerHeight / 8, behavior: 'smooth' });
}

/** An item that was just added may not be drawn yet, so this looks again for a while. Gives what ends that. */
function reveal(keys: unknown[]) {
  let revealed = itemFor(keys);
  bringIntoView(revealed);
  const observer = new MutationObserver(() => {
    const element = itemFor(keys);
    if (element !== revealed) bringIntoView(element);
    revealed = element;
  });
  observer.observe(document.body, { childList: true, subtree: true });
  const stop = () => observer.disconnect();
  setTimeout(stop, 3000);
  return stop;
}

/**
 * Listens to the admin, which must be the parent window and have the origin `serverOrigin`, and gives the draft that it
 * last sent. Meanwhile a click selects an item in the admin, and neither links nor buttons nor forms act.
 */
export function useLivePreview(serverOrigin: string): Draft | undefined {
  const [draft, setDraft] = useState<Draft>();

  useEffect(() => {
    const controller = new AbortController();
    const options = { signal: controller.signal, capture: true };
    const send = (message: object) => parent.postMessage(message, serverOrigin);
    const itemAt = ({ target }: Event) => (target instanceof Element ? target.closest(selectable) : null);

    let stopRevealing: (() => void) | undefined;

    function receive({ source, origin, data }: MessageEvent) {
      if (source !== parent || origin !== serverOrigin) return;
      if (data?.platform === 'show' && isItem(data.item)) setDraft(data);
      if (data?.platform === 'reveal' && Array.isArray(data.keys)) {
        stopRevealing?.();
        stopRevealing = reveal(data.keys);
      }
    }

    function stop(event: Event) {
      event.preventDefault();
      event.stopPropagation();
    }

    function select(event: MouseEvent) {
      if (!(event.target instanceof Element && event.target.closest(revealing))) stop(event);
      const element = itemAt(event);
      mark('data-preview-selected', element);
      if (element) send({ platform: 'select', keys: keysOf(element) });
    }

    addEventListener('message', receive, options);
    addEventListener('click', select, options);
    addEventListener('submit', stop, options);
    addEventListener('pointerover', (event) => mark('data-preview-hovered', itemAt(event)), options);
    addEventListener('pointerout', () => mark('data-preview-hovered', null), options);
    send({ platform: 'ready' });
    return () => controller.abort();
  }, [serverOrigin]);

  return draft;
}
