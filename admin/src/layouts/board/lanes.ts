import type { Entry, FieldDefinition, Hue, Json } from '@platform-cms/core';
import { keyOf, noValue } from '../../entries/countGroups';
import { t } from '../../i18n/t';

export interface Lane {
  key: string;
  /** What the field holds for the entries in it. */
  value: Json;
  label: string;
  hue: Hue;
  /** Whether a card may be moved here. */
  open: boolean;
}

/** A move that the server has not answered yet. */
export interface Move {
  entry: Entry;
  to: string;
}

/** A lane for each option, and a last one for entries without a value. */
export function lanesOf(field: FieldDefinition, hues: Record<string, Hue>): Lane[] {
  const lanes = (field.options ?? []).map(({ value, label, disabled }) => ({
    key: keyOf(value),
    value,
    label,
    hue: hues[keyOf(value)] ?? 'gray',
    open: !disabled,
  }));
  const open = !field.required && !field.notNull;
  return [...lanes, { key: noValue, value: null, label: t('No value'), hue: 'gray', open }];
}

export const conditionOf = (lane: Lane, field: string) => ({
  [field]: lane.value === null ? { isNull: true } : { eq: lane.value },
});

/** A lane's cards as they will be if every move goes through. The lane may or may not have been read again since. */
export function cardsIn(lane: string, stored: Entry[], moves: Move[]): Entry[] {
  const arriving = moves.filter(({ to, entry }) => to === lane && !stored.some(({ id }) => id === entry.id));
  const staying = stored.filter(({ id }) => !moves.some(({ to, entry }) => entry.id === id && to !== lane));
  return [...arriving.map(({ entry }) => entry), ...staying];
}
