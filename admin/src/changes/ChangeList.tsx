import type { Locale } from '@platform-cms/core';
import { t } from '../i18n/t';
import { Tag } from '../ui/Tag';
import classes from './changes.module.css';
import type { Change, GroupChange } from './compare';
import { type Side, ValueDifference } from './ValueDifference';

interface ChangeListProps {
  changes: Change[];
  locales: Locale[];
  sides?: Side[];
}

const bothSides: Side[] = ['before', 'after'];

export const labelWithLanguage = (label: string, locale: number | undefined, locales: Locale[]) =>
  locale !== undefined && locales.length > 1 ? `${label} (${locales[locale]?.name})` : label;

export function ChangeList({ changes, locales, sides = bothSides }: ChangeListProps) {
  if (changes.length === 0) return null;
  return (
    <ul className={classes.list}>
      {changes.map((change) => {
        const label = labelWithLanguage(change.label, change.locale, locales);
        const isCard = 'marks' in change && change.marks.length > 0;
        return (
          <li key={change.key} aria-label={label} className={isCard ? classes.card : undefined}>
            <div className={classes.label}>
              {label}
              {'marks' in change && <Marks change={change} />}
            </div>
            <ChangeContent change={change} locales={locales} sides={sides} />
          </li>
        );
      })}
    </ul>
  );
}

/** A change without its label. */
export function ChangeContent({ change, locales, sides }: { change: Change; locales: Locale[]; sides: Side[] }) {
  if (!('marks' in change)) return <ValueDifference change={change} sides={sides} />;
  const onlySide = (change.marks.includes('added') && 'after') || (change.marks.includes('removed') && 'before');
  return <ChangeList changes={change.changes} locales={locales} sides={onlySide ? [onlySide] : sides} />;
}

const markColors = { added: 'green', removed: 'red', moved: 'gray', changed: 'yellow' } as const;

function Marks({ change }: { change: GroupChange }) {
  const position = change.formerPosition ?? 0;
  const labels = {
    added: t('Added'),
    removed: position ? t('Removed from position {position}', { position }) : t('Removed'),
    moved: t('Moved from position {position}', { position }),
    changed: t('Changed'),
  };
  return change.marks.map((mark) => (
    <Tag key={mark} color={markColors[mark]}>
      {labels[mark]}
    </Tag>
  ));
}
