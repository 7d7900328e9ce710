import { t } from '../i18n/t';

/** For a button whose action an entry may rule out. It stays focusable then, and says why nothing happens. */
export function pressable(isEnabled: boolean, onClick: () => void) {
  if (isEnabled) return { onClick };
  return { 'aria-disabled': true, 'data-disabled': true, title: t('Not available for this entry just now') };
}
