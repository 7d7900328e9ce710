import type { Feature } from '@platform-cms/react/content';
import { blog } from './blog';
import { catalog } from './catalog';
import { marketing } from './marketing';
import './shared/shared.css';

export const sampleFeatures: Feature[] = [blog, catalog, marketing];
