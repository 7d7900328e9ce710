import { useOs } from '@mantine/hooks';
import { t } from '../i18n/t';
import classes from './Key.module.css';

/** The key that goes with K and S on this computer. */
export const useModifier = () => (useOs({ getValueInEffect: false }) === 'macos' ? '⌘' : t('Ctrl'));

export function Key({ name }: { name: string }) {
  return <kbd className={classes.key}>{name === 'Escape' ? 'Esc' : name}</kbd>;
}
