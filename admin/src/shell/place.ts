import { useMatch } from '@tanstack/react-router';
import { useContentTypes } from '../model/contentTypes';
import { type ContentPlace, resolveContentPath } from '../model/links';

/** The type and entry that the address is about, if any. */
export function useContentPlace(): ContentPlace | undefined {
  const path = useMatch({ from: '/signedIn/content/$', shouldThrow: false, select: (match) => match.params._splat });
  return resolveContentPath(useContentTypes(), path ?? '');
}
