import { IconPuzzleOff } from '@tabler/icons-react';
import { t } from '../i18n/t';
import classes from './Placeholder.module.css';

interface PlaceholderProps {
  reason: 'missing' | 'crashed';
  /** The renderer or field type, for whoever is asked to mend it. */
  name: string;
}

const explain = ({ reason, name }: PlaceholderProps) =>
  reason === 'missing'
    ? t('The extension {name} is not installed or did not load.', { name })
    : t('The extension {name} ran into an error.', { name });

/** Stands where a module's component should be. */
export function Placeholder(props: PlaceholderProps) {
  return (
    <div role="note" className={classes.block}>
      <IconPuzzleOff size={20} aria-hidden />
      <div className={classes.title}>{t('This part cannot be shown')}</div>
      <div>{explain(props)}</div>
    </div>
  );
}

/** A line above the built-in drawing that has taken a component's place. */
export function PlaceholderLine(props: PlaceholderProps) {
  return (
    <div role="note" className={classes.line}>
      <IconPuzzleOff size={14} aria-hidden />
      {explain(props)}
    </div>
  );
}

/** The same where there is only room for an icon. */
export function PlaceholderMark(props: PlaceholderProps) {
  const text = explain(props);
  return (
    <span role="img" aria-label={text} title={text} className={classes.mark}>
      <IconPuzzleOff size={14} aria-hidden />
    </span>
  );
}
