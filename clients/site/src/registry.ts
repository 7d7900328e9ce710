import { createRegistry, systemFeature } from '@platform-cms/react/content';
import { sampleFeatures } from './features';

export const registry = createRegistry([systemFeature, ...sampleFeatures]);
