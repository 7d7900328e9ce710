import { fileAddress, isSitePath, safeAddress } from '@platform-cms/core/content';
import { type ComponentProps, type MouseEvent, use } from 'react';
import { PageContext, useRuntime } from './runtime';

export interface LinkProps extends Omit<ComponentProps<'a'>, 'href'> {
  /** A path from the site's root, or any safe address. Anything else gives no link, only its content. */
  to: string | null | undefined;
  replace?: boolean;
  newTab?: boolean;
}

const libraryFile = /^\/media\/[\da-f-]{32,36}(?:[/?]|$)/i;

const isPlainClick = (event: MouseEvent) =>
  !(event.defaultPrevented || event.button !== 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);

/** A link that leaves the site's own paths to the navigation plugin. One to the page that it is on has `aria-current`. */
export function Link({ to, replace = false, newTab, onClick, children, ...anchor }: LinkProps) {
  const { navigation, overlays, content } = useRuntime();
  const page = use(PageContext);
  const address = safeAddress(to);
  if (!address) return <span className={anchor.className}>{children}</span>;
  const path = isSitePath(address) && !libraryFile.test(address) ? address : undefined;

  function follow(event: MouseEvent<HTMLAnchorElement>) {
    onClick?.(event);
    if (newTab || !isPlainClick(event)) return;
    if (path) {
      event.preventDefault();
      overlays.closePages();
      navigation.navigate(path, { replace });
    } else if (address?.startsWith('#')) {
      // A document's <base> would lead it to another page.
      event.preventDefault();
      location.hash = address;
    }
  }

  return (
    <a
      href={path ? navigation.href(path) : fileAddress(address, content.server)}
      aria-current={path && path === page?.item._path ? 'page' : undefined}
      {...(newTab && { target: '_blank', rel: 'noopener noreferrer' })}
      {...anchor}
      onClick={follow}
    >
      {children}
    </a>
  );
}
