import type { Holds } from './conditions';
import type { Registry } from './features';
import { type Item, isUninstalled } from './items';
import { limits } from './limits';

export interface ResolvedLayout<Component> {
  component: Component;
  /** With its settings. A default that the item did not carry has none, and a type without layouts has its own name. */
  layout: Item;
}

/**
 * What draws an item: the override, or else the item's layout, or else its type's default. A layout that is unknown or
 * does not suit the type is passed over. Nothing for a type that the renderer or the server does not have.
 */
export function resolveLayout<Component>(
  registry: Registry<Component>,
  item: Item,
  holds: Holds,
  override?: Item | null,
): ResolvedLayout<Component> | undefined {
  const type = registry.types.get(item._type);
  if (!type || isUninstalled(item)) return undefined;

  for (const wish of [override, item.layout]) {
    const layout = followSwitches(registry, wish, holds);
    const component = layout && type.layouts.get(layout._type);
    if (component) return { component, layout };
  }
  return { component: type.component, layout: { _type: type.defaultLayout ?? item._type } };
}

function followSwitches(registry: Registry, first: Item | null | undefined, holds: Holds) {
  let layout = first;
  for (let depth = 0; layout && depth < limits.nesting; depth++) {
    const choose = registry.layoutSwitches.get(layout._type);
    if (!choose) return layout;
    layout = choose(layout as never, holds);
  }
  return undefined;
}
