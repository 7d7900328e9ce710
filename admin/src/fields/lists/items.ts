import type { Item } from '../fieldType';
import { isWithin, newItem } from '../values';

export const replaceValue = <Value>(items: Item<Value>[], key: string, value: Value) =>
  items.map((item) => (item.key === key ? { key, value } : item));

/** For inputs that edit a whole list of strings. Values that stay keep their keys, and so their errors. */
export function itemsFor(values: string[], previous: Item<string>[]): Item<string>[] {
  const unused = [...previous];
  return values.map((value) => {
    const index = unused.findIndex((item) => item.value === value);
    return (index >= 0 && unused.splice(index, 1)[0]) || newItem(value);
  });
}

/** The first error at or below a path, for editors that have no place for an error at each item. */
export const firstErrorWithin = (errors: ReadonlyMap<string, string>, path: string) =>
  [...errors].find(([errorPath]) => isWithin(errorPath, path))?.[1];
