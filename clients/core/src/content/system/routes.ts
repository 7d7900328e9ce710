import { type Case, chooseCase, type Holds } from '../conditions';
import { type Item, isUnresolved } from '../items';
import { limits } from '../limits';

export interface Region {
  _key?: string;
  name?: string | null;
  items?: Item[];
}

/** A page or dialog of the site. */
export interface Route extends Item {
  title?: string | null;
  description?: string | null;
  kind?: 'PAGE' | 'DIALOG' | null;
  regions?: Region[];
  cases?: (Case & { route?: Route | null })[];
}

export const isRoute = (item: Item): item is Route => item._type === 'system.route';

/**
 * The route that is shown at this one's path: that of its first case which holds, and so on. A case whose page is not
 * published is passed over. Nothing when the cases lead on for more than `limits.references` pages, as a circle does.
 */
export function resolveRoute(first: Route, holds: Holds): Route | undefined {
  let route = first;
  for (let followed = 0; followed <= limits.references && !isUnresolved(route); followed++) {
    const usable = route.cases?.filter((choice) => choice.route);
    const next = chooseCase(usable, holds)?.route;
    if (!next) return route;
    route = next;
  }
  return undefined;
}
