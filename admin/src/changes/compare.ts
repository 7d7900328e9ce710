import type { FieldDefinition, FormDefinition } from '@platform-cms/core';
import { diffArrays } from 'diff';
import type { FieldContext, Item, Values } from '../fields/fieldType';
import { isSame } from '../fields/sameness';
import { localesIn, ownValue, withinLocale } from '../fields/Translations';
import { holdsObjects, isRecord, objectFormOf } from '../fields/values';
import { t } from '../i18n/t';

interface Place {
  /** Unique among its siblings. */
  key: string;
  label: string;
  /** The position of the locale, for a localised field. */
  locale?: number;
}

export interface ValueChange extends Place {
  context: FieldContext;
  before: unknown;
  after: unknown;
}

/** An object, a block, or a list of them. */
export interface GroupChange extends Place {
  marks: ('added' | 'removed' | 'moved' | 'changed')[];
  /** Its earlier position, counted from 1, when it was moved or removed. */
  formerPosition?: number;
  changes: Change[];
}

export type Change = ValueChange | GroupChange;

/** What differs between two sets of editor values, field by field. */
export function compareValues(
  fields: FieldDefinition[],
  before: Values,
  after: Values,
  objects: FormDefinition['objects'],
): Change[] {
  return fields.flatMap((field) => compareField(before[field.name], after[field.name], { field, objects }));
}

export function compareField(before: unknown, after: unknown, context: FieldContext): Change[] {
  const { field } = context;
  if (isSame(before, after, context)) return [];
  if (field.localized) {
    return localesIn(before, after).flatMap((locale) =>
      compareField(ownValue(before, locale), ownValue(after, locale), withinLocale(context)).map((change) => ({
        ...withoutLocales(change),
        key: `${field.name}:${locale}`,
        locale,
      })),
    );
  }

  const place = { key: field.name, label: field.label };
  if (!holdsObjects(field)) return [{ ...place, context, before, after }];
  if (!field.list && field.blocks) return [{ ...place, marks: [], changes: compareBlock(before, after, context) }];
  if (!field.list) return [{ ...place, ...compareObject(before, after, context) }];
  return [{ ...place, marks: [], changes: compareItems((before ?? []) as Item[], (after ?? []) as Item[], context) }];
}

/** Everything inside a localised value is in that value's language. */
const withoutLocales = (change: Change): Change => ({
  ...change,
  locale: undefined,
  ...('changes' in change && { changes: change.changes.map(withoutLocales) }),
});

function compareObject(before: unknown, after: unknown, context: FieldContext): Omit<GroupChange, keyof Place> {
  const fields = objectFormOf(after ?? before, context)?.fields ?? [];
  const changes = compareValues(fields, isRecord(before) ? before : {}, isRecord(after) ? after : {}, context.objects);
  if (!before) return { marks: ['added'], changes };
  if (!after) return { marks: ['removed'], changes };
  return { marks: changes.length > 0 ? ['changed'] : [], changes };
}

/** A block that took the place of one of another type shares no fields with it. */
function compareBlock(before: unknown, after: unknown, context: FieldContext): Change[] {
  const change = (key: string, from: unknown, to: unknown): Change[] =>
    (to ?? from) ? [{ key, label: kindOf(to ?? from, context), ...compareObject(from, to, context) }] : [];
  if (isRecord(before) && isRecord(after) && before._type === after._type) return change('kept', before, after);
  return [...change('removed', before, null), ...change('added', null, after)];
}

/** Items are paired by key. The fewest that explain the new order count as moved, not all that shifted. */
function compareItems(before: Item[], after: Item[], context: FieldContext): Change[] {
  const steps = diffArrays(before, after, { comparator: (one, other) => one.key === other.key });
  return steps.flatMap((step) =>
    step.value.flatMap(({ key }): Change[] => {
      const from = before.findIndex((item) => item.key === key);
      const to = after.findIndex((item) => item.key === key);
      if (step.removed && to >= 0) return [];

      const { marks, changes } = compareObject(before[from]?.value, after[to]?.value, context);
      const formerPosition = from + 1;
      // A removed item's number may now be another's, so its label has none.
      if (to < 0) return [{ key, label: kindOf(before[from]?.value, context), marks, formerPosition, changes }];

      const label = itemLabel(after[to]?.value, to, context);
      if (step.added && from >= 0) return [{ key, label, marks: ['moved', ...marks], formerPosition, changes }];
      return marks.length > 0 ? [{ key, label, marks, changes }] : [];
    }),
  );
}

const kindOf = (value: unknown, context: FieldContext) => objectFormOf(value, context)?.label ?? t('Unknown block');

export const itemLabel = (value: unknown, index: number, context: FieldContext) =>
  `${kindOf(value, context)} ${index + 1}`;
