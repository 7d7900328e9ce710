import type { Environment } from './environment';
import type { Registry } from './features';
import type { Item } from './items';

/** Whether a condition holds for the visitor at hand. */
export type Holds = (condition: Item | null | undefined) => boolean;

/** One choice of something conditional. */
export interface Case {
  when?: Item | null;
}

/** A condition that is missing or unknown never holds. */
export function conditionHolds(registry: Registry, condition: Item | null | undefined, environment: Environment) {
  const handler = condition && registry.conditions.get(condition._type);
  return handler ? handler(condition as never, environment) : false;
}

/** The first case that holds. */
export const chooseCase = <Choice extends Case>(cases: readonly Choice[] | null | undefined, holds: Holds) =>
  cases?.find(({ when }) => holds(when));
