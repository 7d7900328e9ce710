import type { Feature } from '@platform-cms/react/content';

export const sampleFeatures: Feature[] = [];
