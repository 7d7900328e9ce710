import { computed, type ReadonlySignal } from '@preact/signals-core';

/** A computed signal that keeps its last result, and so wakes nobody, while the new one is alike. */
export function stable<Result>(
  compute: () => Result,
  areAlike: (last: Result, next: Result) => boolean = haveSameParts,
): ReadonlySignal<Result> {
  let last: { result: Result } | undefined;
  return computed(() => {
    const result = compute();
    if (!last || !areAlike(last.result, result)) last = { result };
    return last.result;
  });
}

/** Whether two arrays or records hold the very same members. */
function haveSameParts(last: unknown, next: unknown) {
  if (!last || !next || typeof last !== 'object' || typeof next !== 'object') return last === next;
  const parts = Object.entries(last);
  return parts.length === Object.keys(next).length && parts.every(([name, part]) => Reflect.get(next, name) === part);
}
