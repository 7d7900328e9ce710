import type { ActionContext } from './actions';
import type { Holds } from './conditions';
import type { Environment } from './environment';
import type { Item, SavedQuery } from './items';

// A parameter of the type `never` lets each handler name the type of item that it is registered for.

/** How a type is drawn: by one component, or by one for each layout. */
export type TypeDescriptor<Component> = (
  | { component: Component; defaultLayout?: undefined; layouts?: Record<string, Component> }
  | { component?: undefined; defaultLayout: string; layouts: Record<string, Component> }
) & {
  /** The saved query that an item shows, so that it is answered together with the page. */
  query?: (item: never) => SavedQuery | null | undefined;
};

export type ConditionHandler = (condition: never, environment: Environment) => boolean;
export type ActionHandler = (action: never, context: ActionContext) => unknown;
export type LayoutSwitch = (layout: never, holds: Holds) => Item | null | undefined;

/** What one feature adds to a renderer. Each record is by the names that the server's types have. */
export interface FeatureDescriptor<Component = never, Modifier = never> {
  name: string;
  title: string;
  types?: Record<string, TypeDescriptor<Component>>;
  /** Layouts for other features' types, by type and then by layout. They are idle while the type is absent. */
  layouts?: Record<string, Record<string, Component>>;
  /** Layouts that suit every type and only choose another layout. */
  layoutSwitches?: Record<string, LayoutSwitch>;
  conditions?: Record<string, ConditionHandler>;
  actions?: Record<string, ActionHandler>;
  modifiers?: Record<string, Modifier>;
  /** What the feature adds to rich text. */
  blocks?: Record<string, Component>;
}

export interface RegisteredType<Component> {
  /** Draws an item that has no layout which suits it. */
  component: Component;
  defaultLayout: string | undefined;
  layouts: ReadonlyMap<string, Component>;
  query: TypeDescriptor<Component>['query'];
}

/** The features of one renderer, merged. */
export interface Registry<Component = unknown, Modifier = unknown> {
  types: ReadonlyMap<string, RegisteredType<Component>>;
  layoutSwitches: ReadonlyMap<string, LayoutSwitch>;
  conditions: ReadonlyMap<string, ConditionHandler>;
  actions: ReadonlyMap<string, ActionHandler>;
  modifiers: ReadonlyMap<string, Modifier>;
  blocks: ReadonlyMap<string, Component>;
}

/** Merges features, in any order. Throws one error that names every clash. */
export function createRegistry<Component, Modifier>(
  features: readonly FeatureDescriptor<Component, Modifier>[],
): Registry<Component, Modifier> {
  type Feature = (typeof features)[number];
  const faults: string[] = [];

  function merge<Value>(describe: (name: string) => string, entriesOf: (feature: Feature) => [string, Value][]) {
    const values = new Map<string, Value>();
    const owners = new Map<string, string>();
    for (const feature of features) {
      for (const [name, value] of entriesOf(feature)) {
        const owner = owners.get(name);
        if (owner) faults.push(`Both "${owner}" and "${feature.name}" declare ${describe(name)}. Keep one.`);
        owners.set(name, feature.name);
        values.set(name, value);
      }
    }
    return values;
  }

  const mergeAll = <Value>(kind: string, pick: (feature: Feature) => Record<string, Value> | undefined) =>
    merge(
      (name) => `the ${kind} "${name}"`,
      (feature) => Object.entries(pick(feature) ?? {}),
    );

  const types = new Map<string, RegisteredType<Component>>();
  for (const [type, { component, defaultLayout, query }] of mergeAll('type', (feature) => feature.types)) {
    const layouts = merge(
      (name) => `the layout "${name}" for "${type}"`,
      (feature) => Object.entries({ ...feature.types?.[type]?.layouts, ...feature.layouts?.[type] }),
    );
    const byDefault = defaultLayout === undefined ? component : layouts.get(defaultLayout);
    if (byDefault) types.set(type, { component: byDefault, defaultLayout, layouts, query });
    else faults.push(`The type "${type}" needs a component, or a default layout that is among its layouts.`);
  }

  const registry = {
    types,
    layoutSwitches: mergeAll('layout switch', (feature) => feature.layoutSwitches),
    conditions: mergeAll('condition', (feature) => feature.conditions),
    actions: mergeAll('action', (feature) => feature.actions),
    modifiers: mergeAll('modifier', (feature) => feature.modifiers),
    blocks: mergeAll('rich text block', (feature) => feature.blocks),
  };

  const repeated = features.find(({ name }, index) => features.findIndex((other) => other.name === name) < index);
  if (repeated) throw new Error(`The feature "${repeated.name}" is listed twice.`);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return registry;
}
