import type { FieldStore, ObjectForm } from '@platform-cms/core';
import { isRecord } from '../../fields/values';

export const holdsLayout = ({ definition }: FieldStore) => definition.family === 'layout';

const outermostLayout = (field: FieldStore | undefined): FieldStore | undefined =>
  field && (outermostLayout(field.parent) ?? (holdsLayout(field) ? field : undefined));

/**
 * The type that a layout field chooses a layout for: the one that declares it, or else the one that a field beside it
 * points to. A field inside a layout is for whatever that layout is for. Nothing while that is open.
 */
export function subjectOf(field: FieldStore): string | undefined {
  const { definition, parent } = outermostLayout(field) ?? field;
  const owner = parent?.get();
  if (definition.defaultLayout) return owner?.object?.name;
  for (const sibling of owner?.children ?? []) {
    const { value } = sibling.get();
    if (['entry', 'query'].includes(sibling.definition.type) && isRecord(value)) return String(value.type);
  }
  return undefined;
}

/** Those that suit one of the types. A layout that suits any type is of use only beside one that draws something. */
export function layoutsFor(layouts: ObjectForm[], types: string[]) {
  const suited = layouts.filter(({ layoutFor }) => layoutFor?.some((type) => types.includes(type)));
  return suited.length > 0 ? [...suited, ...layouts.filter(({ layoutFor }) => !layoutFor)] : [];
}
