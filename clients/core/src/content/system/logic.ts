import { type Case, chooseCase } from '../conditions';
import type { FeatureDescriptor } from '../features';
import type { Item } from '../items';
import { actions } from './actions';
import { conditions } from './conditions';

interface ConditionalLayout {
  cases?: (Case & { use?: Item | null })[];
  otherwise?: Item | null;
}

/** The System feature without its components: conditions, actions and the conditional layout. */
export const systemLogic: FeatureDescriptor = {
  name: 'system',
  title: 'Site',
  conditions,
  actions,
  layoutSwitches: {
    'system.layout.conditional': ({ cases, otherwise }: ConditionalLayout, holds) =>
      chooseCase(cases, holds)?.use ?? otherwise,
  },
};
