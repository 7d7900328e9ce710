import type { ContentType, Entry } from '@platform-cms/core';
import { Link } from '@tanstack/react-router';
import { Fragment, type ReactNode } from 'react';
import { useContentSearch } from '../app/contentSearch';
import { Slot } from '../extensions/Slot';
import { openLink } from '../model/links';
import type { Part } from '../model/screens';
import { itemsOf, type ShownValue } from '../values/shownValues';
import { Value } from '../values/Value';
import classes from './EntryCard.module.css';
import { EntryThumb } from './EntryThumb';
import { titleOf } from './entryApi';
import { StatusTag } from './StatusTag';

export const cardGridClass = classes.grid;

interface EntryCardProps {
  type: ContentType;
  entry: Entry;
  /** Its renderer, if it has one, draws what is below the preview. */
  look: Pick<Part, 'renderer' | 'settings'>;
  values: ShownValue[];
  /** Holds no link. */
  inert?: boolean;
  /** Has a smaller picture, and only if the entry has one of its own. */
  compact?: boolean;
  selected?: boolean;
  /** Beside the title. */
  controls?: ReactNode;
}

/** An entry's preview and a few of its values. */
export function EntryCard(props: EntryCardProps) {
  const { type, entry, look, inert, compact, selected, controls } = props;
  const { locale } = useContentSearch();
  const title = titleOf(type, entry);
  // Most entries are published, so only the others say what they are.
  const showsStatus = type.drafts && entry._meta.status !== 'PUBLISHED';

  return (
    <article className={classes.card} aria-label={title} data-selected={selected || undefined}>
      <div className={classes.head}>
        {(!compact || entry._image) && <EntryThumb type={type} entry={entry} size={compact ? 28 : 36} />}
        <div className={classes.names}>
          {inert ? (
            <span className={classes.title}>{title}</span>
          ) : (
            <Link
              {...openLink(type, entry)}
              search={{ locale }}
              className={`${classes.title} ${classes.link}`}
              draggable={false}
            >
              {title}
            </Link>
          )}
          {entry._subtitle && <div className={classes.subtitle}>{entry._subtitle}</div>}
        </div>
        {controls && <div className={classes.controls}>{controls}</div>}
      </div>
      {look.renderer ? (
        <Slot kind="card" name={look.renderer} props={{ type, entry, settings: look.settings }} />
      ) : (
        <Facts {...props} />
      )}
      {showsStatus && (
        <div className={classes.foot}>
          <StatusTag status={entry._meta.status} />
        </div>
      )}
    </article>
  );
}

function Facts({ type, entry, values, inert }: EntryCardProps) {
  const facts = values.filter(
    (shown) => shown.field.name !== type.titleField && itemsOf(shown, entry[shown.field.name]).length > 0,
  );
  if (facts.length === 0) return null;
  return (
    <dl className={classes.facts}>
      {facts.map((shown) => (
        <Fragment key={shown.field.name}>
          <dt>{shown.column.label}</dt>
          <dd>
            <Value shown={shown} entry={entry} manner={inert ? 'inert' : 'brief'} />
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
