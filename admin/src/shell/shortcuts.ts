import { useEffect, useEffectEvent } from 'react';
import { usePreference } from '../api/preferences';
import { t } from '../i18n/t';

/** The shortcuts without a modifier. Two keys are pressed one after the other. */
export const shortcuts = {
  search: { keys: ['/'], label: t('Search') },
  create: { keys: ['c'], label: t('Create an entry in this list') },
  edit: { keys: ['e'], label: t('Edit this entry') },
  clearSelection: { keys: ['Escape'], label: t('Clear the selection') },
  home: { keys: ['g', 'h'], label: t('Go home') },
  list: { keys: ['g', 'l'], label: t('Go to this type’s list') },
  help: { keys: ['?'], label: t('Show the keyboard shortcuts') },
};

export type ShortcutName = keyof typeof shortcuts;

const names = Object.keys(shortcuts) as ShortcutName[];
const bindings = new Set<{ name: ShortcutName; run: () => void }>();

/** Gives a shortcut a meaning for as long as the caller is on screen and has a handler. The newest binding wins. */
export function useShortcut(name: ShortcutName, handler: (() => void) | undefined) {
  const run = useEffectEvent(() => handler?.());
  const isBound = handler !== undefined;
  useEffect(() => {
    if (!isBound) return;
    const binding = { name, run: () => run() };
    bindings.add(binding);
    return () => void bindings.delete(binding);
  }, [name, isBound]);
}

/** Whether the user wants these shortcuts. The choice follows them to other computers. */
export function useSingleKeys() {
  const { value, set } = usePreference<{ off: boolean }>('shortcuts');
  return { enabled: !value?.off, setEnabled: (enabled: boolean) => set(enabled ? null : { off: true }) };
}

/** How long the second key of two may take, in milliseconds. */
const sequenceTime = 1500;

const typingPlaces = `
  input:not([type=checkbox], [type=radio], [type=button], [type=submit]), textarea, select,
  [contenteditable]:not([contenteditable=false]), [role=textbox], [role=combobox], [role=listbox], [role=menu],
  [role=dialog], [aria-haspopup][aria-expanded=true]`;

function isForShortcuts(event: KeyboardEvent) {
  // Some keyboards need AltGr for a slash, and Windows reports that as Ctrl and Alt.
  const isModified = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
  if (isModified || event.defaultPrevented || event.repeat || event.isComposing) return false;
  // The path also leads into the shadow DOM of a module's editor.
  const isTyping = event.composedPath().some((node) => node instanceof Element && node.matches(typingPlaces));
  return !isTyping && !document.querySelector('[aria-modal=true]');
}

/** Listens for the shortcuts. `defaults` serve wherever the page has no binding of its own. */
export function useShortcutListener(defaults: Partial<Record<ShortcutName, () => void>>) {
  const { enabled } = useSingleKeys();
  const handlerFor = useEffectEvent(
    (name: ShortcutName) => [...bindings].findLast((binding) => binding.name === name)?.run ?? defaults[name],
  );

  useEffect(() => {
    if (!enabled) return;
    let previous: KeyboardEvent | undefined;

    function listen(event: KeyboardEvent) {
      const first = previous && event.timeStamp - previous.timeStamp < sequenceTime ? previous.key : undefined;
      previous = undefined;
      if (!isForShortcuts(event)) return;
      previous = event;

      const pressed = (keys: string) => names.find((name) => shortcuts[name].keys.join(' ') === keys);
      const name = pressed(`${first} ${event.key}`) ?? pressed(event.key);
      const handler = name && handlerFor(name);
      if (!handler) return;
      event.preventDefault();
      handler();
    }

    document.addEventListener('keydown', listen);
    return () => document.removeEventListener('keydown', listen);
  }, [enabled]);
}
