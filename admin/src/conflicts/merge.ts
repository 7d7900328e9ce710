import type { FieldDefinition, FormDefinition } from '@platform-cms/core';
import { itemLabel } from '../changes/compare';
import type { FieldContext, Item, Values } from '../fields/fieldType';
import { isSame } from '../fields/sameness';
import { localesIn, ownValue, Translations, withinLocale } from '../fields/Translations';
import { holdsObjects, isRecord, joinPath, objectFormOf } from '../fields/values';

export type Choice = 'mine' | 'theirs';

/** Two people's values, and the one that both started from. */
export type Sides<Value = unknown> = Record<'base' | Choice, Value>;

interface Place {
  path: string;
  labels: string[];
  locale?: number;
}

/** A value that both changed, each in another way. */
export interface Clash extends Place, Sides {
  context: FieldContext;
}

interface Merger {
  objects: FormDefinition['objects'];
  choose: (clash: Clash) => Choice;
}

const mapSides = <From, To>(sides: Sides<From>, map: (side: From) => To): Sides<To> => ({
  base: map(sides.base),
  mine: map(sides.mine),
  theirs: map(sides.theirs),
});

/** Joins two people's edits, down to one field of one block in one language. `choose` settles each clash. */
export const mergeValues = ({ fields, objects }: FormDefinition, sides: Sides<Values>, choose: Merger['choose']) =>
  mergeFields(fields, sides, { path: '', labels: [] }, { objects, choose });

export function findClashes(form: FormDefinition, sides: Sides<Values>): Clash[] {
  const clashes: Clash[] = [];
  mergeValues(form, sides, (clash) => {
    clashes.push(clash);
    return 'mine';
  });
  return clashes;
}

const inside = (place: Place, segment: string, label: string): Place => ({
  ...place,
  path: joinPath(place.path, segment),
  labels: [...place.labels, label],
});

function mergeFields(fields: FieldDefinition[], sides: Sides<Values>, place: Place, merger: Merger): Values {
  const merged = fields.map((field) => {
    const values = mapSides(sides, (side) => side[field.name]);
    return [field.name, mergeField(field, values, inside(place, field.name, field.label), merger)];
  });
  return { ...sides.mine, ...Object.fromEntries(merged) };
}

function mergeField(field: FieldDefinition, sides: Sides, place: Place, merger: Merger): unknown {
  const context = { field, objects: merger.objects };
  const { base, mine, theirs } = sides;
  if (isSame(base, mine, context) || isSame(mine, theirs, context)) return theirs;
  if (isSame(base, theirs, context)) return mine;

  if (field.localized) {
    const mergeLocale = (locale: number) => {
      const own = mapSides(sides, (side) => ownValue(side, locale));
      const ownPlace = { ...place, path: `${place.path}:${locale}`, locale: place.locale ?? locale };
      return mergeField(withinLocale(context).field, own, ownPlace, merger);
    };
    return new Translations(localesIn(base, mine, theirs).map(mergeLocale));
  }

  const mergeParts = field.list ? mergeItems : mergeObject;
  const merged = holdsObjects(field) ? mergeParts(context, sides, place, merger) : undefined;
  return merged ?? sides[merger.choose({ ...place, ...sides, context })];
}

/** Nothing when one side has no such object, or a block of another type. */
function mergeObject(context: FieldContext, { base, mine, theirs }: Sides, place: Place, merger: Merger) {
  if (!isRecord(base) || !isRecord(mine) || !isRecord(theirs)) return undefined;
  if (mine._type !== theirs._type) return undefined;
  // When both chose the same new type, the block that they replaced says nothing about its fields.
  const sides = { base: base._type === mine._type ? base : {}, mine, theirs };
  return mergeFields(objectFormOf(mine, context)?.fields ?? [], sides, place, merger);
}

/** Nothing when both rearranged the list, or one removed an item that the other edited. */
function mergeItems(context: FieldContext, sides: Sides, place: Place, merger: Merger) {
  const lists = mapSides(sides, (side) => (side ?? []) as Item[]);
  const orders = mapSides(lists, (items) => items.map((item) => item.key).join());
  const arranger = orders.mine === orders.base ? 'theirs' : 'mine';
  const other = arranger === 'mine' ? 'theirs' : 'mine';
  if (orders[other] !== orders.base && orders[other] !== orders[arranger]) return undefined;

  const sidesOf = (key: string) => mapSides(lists, (items) => items.find((item) => item.key === key)?.value);
  const single = { ...context, field: { ...context.field, list: false } };
  const losesEdits = lists[other]
    .map(({ key }) => sidesOf(key))
    .some((item) => !item[arranger] && !isSame(item.base, item[other], single));
  if (losesEdits) return undefined;

  return lists[arranger].map(({ key, value }, index) => {
    const itemPlace = inside(place, key, itemLabel(value, index, context));
    const item = sidesOf(key);
    // An item that both have and the base lacks was stored by an earlier, interrupted save.
    const merged = mergeObject(context, { ...item, base: item.base ?? {} }, itemPlace, merger);
    return { key, value: merged ?? value };
  });
}
