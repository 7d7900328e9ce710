import type { LinkProps } from '@platform-cms/admin';
import { useRouter } from '@tanstack/react-router';
import type { MouseEvent } from 'react';
import { useContentTypes } from '../model/contentTypes';
import { isInAdmin, openUrl, urlOf } from '../shell/addresses';

const wantsNewTab = (event: MouseEvent) => event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;

/** The `Link` of modules. To a type that the user cannot read, it is an `a` that leads nowhere. */
export function PlaceLink({ to, onClick, ...anchor }: LinkProps) {
  const router = useRouter();
  const url = urlOf(to, useContentTypes());

  function follow(event: MouseEvent<HTMLAnchorElement>) {
    onClick?.(event);
    if (!url || !isInAdmin(url) || event.defaultPrevented || anchor.target || wantsNewTab(event)) return;
    event.preventDefault();
    openUrl(router, url);
  }

  return <a {...anchor} href={url?.href} onClick={follow} />;
}
