import type { Place } from '@platform-cms/admin';
import type { ContentType } from '@platform-cms/core';
import type { RouterHistory } from '@tanstack/react-router';
import { entryLink, newEntryLink, typeLink, viewLink } from '../model/links';

export type AdminRouter = { history: RouterHistory };

function contentPath({ id, scope }: Exclude<Place, string>, type: ContentType) {
  if (scope === 'ADD') return newEntryLink(type).params._splat;
  if (!id || scope === 'INDEX') return typeLink(type).params._splat;
  return (scope === 'EDIT' ? entryLink : viewLink)(type, encodeURIComponent(id)).params._splat;
}

function webUrl(address: string) {
  try {
    const url = new URL(address, document.baseURI);
    return ['http:', 'https:'].includes(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** Where an action or a module wants to go. Nothing, for a type that the user cannot read or an address that is not the web's. */
export function urlOf(place: Place, types: ContentType[]): URL | undefined {
  if (typeof place === 'string') return webUrl(place);
  const type = types.find(({ name }) => name === place.type);
  return type && webUrl(`content/${contentPath(place, type)}`);
}

export const isInAdmin = (url: URL) => url.href.startsWith(document.baseURI);

export interface OpenOptions {
  replace?: boolean;
  /** Leaves without asking about unsaved changes. */
  ignoreBlocker?: boolean;
}

export function openUrl({ history }: AdminRouter, url: URL, { replace, ignoreBlocker }: OpenOptions = {}) {
  const path = url.pathname + url.search + url.hash;
  if (!isInAdmin(url)) window.location.assign(url);
  else if (replace) history.replace(path, undefined, { ignoreBlocker });
  else history.push(path, undefined, { ignoreBlocker });
}
