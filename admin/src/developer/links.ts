import { linkOptions } from '@tanstack/react-router';

/** Names hold dots, which in a path would read as a file's ending. */
interface DeveloperSearch {
  feature?: string;
  type?: string;
  layout?: string;
}

export function validateDeveloperSearch({ feature, type, layout }: Record<string, unknown>): DeveloperSearch {
  const text = (value: unknown) => (typeof value === 'string' ? value : undefined);
  return { feature: text(feature), type: text(type), layout: text(layout) };
}

export const featureLink = (feature: string) => linkOptions({ to: '/developer/features', search: { feature } });

export const playgroundLink = (type: string, layout?: string) =>
  linkOptions({ to: '/developer/playground', search: { type, layout } });
