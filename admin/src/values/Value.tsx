import type { Entry } from '@platform-cms/core';
import { Link } from '@tanstack/react-router';
import { Fragment, type ReactNode } from 'react';
import { useContentSearch } from '../app/contentSearch';
import { keyOf } from '../entries/countGroups';
import { EntryHoverCard } from '../entries/EntryHoverCard';
import { titleOf } from '../entries/entryApi';
import { ModuleCell } from '../extensions/ModuleCell';
import { cellText } from '../fields/cells';
import { fieldTypeOf } from '../fields/registry';
import { isRecord } from '../fields/values';
import { FileChip } from '../media/FileChip';
import { fileTypeName } from '../media/mediaTypes';
import { useContentType } from '../model/contentTypes';
import { openLink } from '../model/links';
import { RichTextView } from '../richText/renderers';
import { Badge } from './Badge';
import { pointerWords } from './pointerWords';
import { itemsOf, partsOf, type ShownValue } from './shownValues';
import classes from './values.module.css';

interface ValueProps {
  shown: ShownValue;
  entry: Entry;
  /** `whole` has room for every line, and `inert` holds nothing that can be clicked. */
  manner?: 'brief' | 'whole' | 'inert';
}

/** One value of an entry, in a table, on a card or on a detail page. */
export function Value(props: ValueProps) {
  const { field, column } = props.shown;
  return (
    <ModuleCell field={field} column={column} value={props.entry[field.name]} entry={props.entry}>
      <BuiltInValue {...props} />
    </ModuleCell>
  );
}

export const NoValue = () => <span className={classes.none}>–</span>;

function BuiltInValue({ shown, entry, manner = 'brief' }: ValueProps) {
  const { field, column } = shown;
  const items = itemsOf(shown, entry[field.name]);
  if (items.length === 0) return <NoValue />;

  if (column.badges) {
    const hues = new Map(Object.entries(column.badges));
    return (
      <span className={classes.badges} data-whole={manner === 'whole' || undefined}>
        {items.map((item, position) => (
          <Badge key={position} hue={hues.get(keyOf(item)) ?? hues.get(String(item))}>
            {textOf(item, shown)}
          </Badge>
        ))}
      </span>
    );
  }

  if (field.type === 'richText' && manner === 'whole') {
    return items.map((item, position) => <RichTextView key={position} value={item} objects={shown.objects} />);
  }

  function draw(item: unknown): ReactNode {
    const Pointer = pointerWords[field.type];
    if (Pointer) return <Pointer value={item} />;
    if (field.target && !field.via && manner !== 'inert')
      return <Reference target={field.target} entry={item as Entry} />;
    return manner === 'whole' ? <WholeValue item={item} shown={shown} /> : textOf(item, shown);
  }
  const stacked = manner === 'whole' && field.object;
  return items.map((item, position) => (
    <Fragment key={position}>
      {position > 0 && (stacked ? <br /> : ', ')}
      {draw(item)}
    </Fragment>
  ));
}

function textOf(item: unknown, shown: ShownValue) {
  const hasTitle = shown.objects[shown.field.object ?? '']?.titleField;
  const parts = shown.field.object && !hasTitle && describeObject(item, shown);
  return parts || fieldTypeOf(shown.field).format(item, shown);
}

function describeObject(item: unknown, shown: ShownValue) {
  const parts = partsOf(shown).flatMap((field) => {
    const text = isRecord(item) && cellText(item[field.name], { field, objects: shown.objects });
    return text ? [`${field.label}: ${text}`] : [];
  });
  return parts.join(' · ');
}

function addressOf(type: string, text: string) {
  if (type === 'email') return `mailto:${text}`;
  if (type === 'phone') return `tel:${text.replace(/[^+\d]/g, '')}`;
  return type === 'url' && /^https?:\/\//i.test(text) ? text : undefined;
}

function WholeValue({ item, shown }: { item: unknown; shown: ShownValue }) {
  const { describe, format } = fieldTypeOf(shown.field);
  const text = (shown.field.object && describeObject(item, shown)) || (describe ?? format)(item, shown);
  const address = addressOf(shown.field.type, text);
  if (!address) return <span className={classes.lines}>{text}</span>;
  return (
    <a
      href={address}
      target={shown.field.type === 'url' ? '_blank' : undefined}
      rel="noreferrer"
      className={classes.link}
    >
      {text}
    </a>
  );
}

function Reference({ target, entry }: { target: string; entry: Entry }) {
  const type = useContentType(target);
  const { locale } = useContentSearch();
  if (!type) return entry._title;
  return (
    <EntryHoverCard type={type} id={entry.id}>
      <Link {...openLink(type, entry)} search={{ locale }} className={classes.link} draggable={false}>
        {target === fileTypeName ? <FileChip id={entry.id} name={entry._title} /> : titleOf(type, entry)}
      </Link>
    </EntryHoverCard>
  );
}
