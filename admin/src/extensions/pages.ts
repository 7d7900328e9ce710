import type { Page } from '@platform-cms/admin';
import type { ContentType } from '@platform-cms/core';

const segmentsOf = (path: string) => path.split('/').filter(Boolean);
const isParameter = (segment: string) => segment.startsWith('$');

export const parameterCount = (page: Page) => segmentsOf(page.path).filter(isParameter).length;

function readParameters(page: Page, path: string): Record<string, string> | undefined {
  const pattern = segmentsOf(page.path);
  const segments = segmentsOf(path);
  const fits = pattern.every((segment, index) => isParameter(segment) || segment === segments[index]);
  if (!fits || pattern.length !== segments.length) return undefined;
  return Object.fromEntries(
    pattern.flatMap((segment, index) => (isParameter(segment) ? [[segment.slice(1), segments[index] ?? '']] : [])),
  );
}

/** The page at a path. Fixed segments come before parameters, and among equals the last one wins. */
export function matchPage(pages: Page[], path: string) {
  return pages
    .flatMap((page) => {
      const params = readParameters(page, path);
      return params ? [{ page, params }] : [];
    })
    .sort((one, other) => parameterCount(other.page) - parameterCount(one.page))
    .at(-1);
}

export function mayOpen({ requires }: Page, types: ContentType[]) {
  if (!requires) return true;
  return types.some((type) => type.name === requires.type && type.operations.includes(requires.operation));
}

export const pageLink = (page: Page) =>
  ({ to: '/pages/$', params: { _splat: segmentsOf(page.path).slice(1).join('/') } }) as const;
