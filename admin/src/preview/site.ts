import { queryOptions, useQuery } from '@tanstack/react-query';
import { serverUrl } from '../api/addresses';
import { graphql } from '../api/graphql';
import { modelStaleTime } from '../model/contentTypes';

/** An address as the server gives it: absolute, or from the root of its own origin. */
export const absoluteUrl = (address: string) => new URL(address, serverUrl('')).href;

/** The site's address without a closing slash, or null when there is no site. */
export const siteUrlQuery = queryOptions({
  queryKey: ['siteUrl'],
  staleTime: modelStaleTime,
  async queryFn() {
    const { site } = await graphql<{ site: { url: string | null } }>('query SiteUrl { site { url } }');
    return site.url === null ? null : absoluteUrl(site.url).replace(/\/$/, '');
  },
});

export const useSiteUrl = () => useQuery(siteUrlQuery);
