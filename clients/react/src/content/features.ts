import type { FeatureDescriptor, Item, Registry } from '@platform-cms/core/content';
import type { ReactNode } from 'react';

/** What a type's or layout's component gets. A setting is absent when the layout is a default that nobody chose. */
export interface ItemProps<Value = Item, Settings = Item> {
  item: Value;
  layout: Partial<Settings>;
}

export interface ModifierProps<Value = Item> {
  modifier: Value;
  children: ReactNode;
}

type ItemComponent = (props: { item: never; layout: never }) => ReactNode;
type ModifierComponent = (props: ModifierProps<never>) => ReactNode;

export type Feature = FeatureDescriptor<ItemComponent, ModifierComponent>;
export type ComponentRegistry = Registry<ItemComponent, ModifierComponent>;

/** Describes what a feature adds to a React renderer. It registers nothing: give the result to `createRegistry`. */
export const defineFeature = (feature: Feature): Feature => feature;
