import type { FieldStore } from '@platform-cms/core';
import type { FieldContext } from './fieldType';

/**
 * What a localised field holds: a value for each locale, by its position in the server's list, where the default is
 * first. All languages live in one tree of values, so a block that is moved or removed takes them all with it.
 */
export class Translations {
  /** A locale that has no value, and was given none, has `undefined`. */
  constructor(readonly all: readonly unknown[]) {}

  with(locale: number, value: unknown) {
    const length = Math.max(this.all.length, locale + 1);
    return new Translations(Array.from({ length }, (_, index) => (index === locale ? value : this.all[index])));
  }
}

/** The context of one locale's value. Localised fields inside that value have a single one, at position 0. */
export const withinLocale = ({ field, objects }: FieldContext): FieldContext => ({
  field: { ...field, localized: false },
  objects,
});

export const isInLocalized = ({ parent }: FieldStore): boolean =>
  Boolean(parent && (parent.definition.localized || isInLocalized(parent)));

export const ownValue = (value: unknown, locale: number) =>
  value instanceof Translations ? value.all[locale] : undefined;

/** The positions at which any of these may have a value. */
export function localesIn(...values: unknown[]): number[] {
  const length = Math.max(...values.map((value) => (value instanceof Translations ? value.all.length : 0)));
  return Array.from({ length }, (_, index) => index);
}
