import { useMatch } from '@tanstack/react-router';
import { useContentTypes } from '../model/contentTypes';
import { type ContentPlace, resolveContentPath } from '../model/links';

/** The type and entry that the address is about, if any. */
export function useContentPlace(): ContentPlace | undefined {
  const match = useMatch({ from: '/signedIn/content/$', shouldThrow: false });
  return resolveContentPath(useContentTypes(), match?.params._splat ?? '');
}
