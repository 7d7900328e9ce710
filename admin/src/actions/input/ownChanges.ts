import { stringifyJson } from '@platform-cms/core';
import type { Values } from './inputApi';

/** The members in which `now` differs from `before`. One that is no longer there is null. */
export function ownChanges(before: Values, now: Values): Values {
  const names = new Set([...Object.keys(before), ...Object.keys(now)]);
  const changed = [...names].filter((name) => stringifyJson(before[name]) !== stringifyJson(now[name]));
  return Object.fromEntries(changed.map((name) => [name, now[name] ?? null]));
}
