import { type Entry, PlatformError } from '@platform-cms/core';
import { type UploadOptions, upload } from '@platform-cms/core/uploads';
import { queryOptions, skipToken, useQuery } from '@tanstack/react-query';
import { requestHeaders, serverUrl } from '../api/addresses';
import { hasCode } from '../api/errors';
import { graphql } from '../api/graphql';
import { queryClient } from '../api/queryClient';
import { inAdminLanguage } from '../api/refusals';
import { contentKey, refreshContent } from '../entries/entryApi';
import { readInBatch } from '../entries/readInBatch';
import { t } from '../i18n/t';
import { modelStaleTime, useContentType } from '../model/contentTypes';
import { signInRenewal } from '../session/renewal';
import { formatBytes } from './fileFacts';
import { fileTypeName } from './mediaTypes';

/** What the server answers to an upload. */
export interface UploadedFile {
  id: string;
  url: string;
  name: string;
  contentType: string;
  size: number;
  width: number | null;
  height: number | null;
}

export interface MediaFile extends UploadedFile, Entry {
  key: string;
  alt: string | null;
  focalX: number | null;
  focalY: number | null;
  blur: string | null;
}

export const fileSelection = 'key url name alt contentType size width height focalX focalY blur';

/** The file, `undefined` while it loads, and null when there is no id or the file is deleted or hidden. */
export function useMediaFile(id: string | null | undefined): MediaFile | null | undefined {
  const type = useContentType(fileTypeName);
  const { data, isError } = useQuery({
    queryKey: [contentKey, 'file', id],
    queryFn: type && id ? () => readInBatch(type, id, fileSelection) : skipToken,
    staleTime: 10_000,
  });
  if (!type || !id || (isError && !data)) return null;
  return data as MediaFile | null | undefined;
}

const limitQuery = queryOptions({
  queryKey: ['uploadLimit'],
  staleTime: modelStaleTime,
  queryFn: async () =>
    Number((await graphql<{ site: { maxUploadBytes: number } }>('{ site { maxUploadBytes } }')).site.maxUploadBytes),
});

/** Like `upload`, for the admin's own server. It outlives an expired sign-in. */
export async function uploadSignedIn<Answer>(url: string, file: File, options: UploadOptions = {}): Promise<Answer> {
  for (;;) {
    try {
      return await upload<Answer>(url, file, { ...options, headers: requestHeaders });
    } catch (error) {
      if (!hasCode(error, 'UNAUTHENTICATED')) throw inAdminLanguage(error);
      await signInRenewal.wait();
    }
  }
}

/** Adds a file to the library. One that is too large is refused before any of it is sent. */
export async function uploadFile(
  file: File,
  { folder, ...options }: { folder?: string } & Omit<UploadOptions, 'headers'> = {},
): Promise<UploadedFile> {
  const limit = await queryClient.fetchQuery(limitQuery);
  if (file.size > limit) {
    throw new PlatformError(
      'LIMIT',
      t('This file is larger than the limit of {limit}.', { limit: formatBytes(limit) }),
    );
  }
  const query = folder ? `?${new URLSearchParams({ folder })}` : '';
  const uploaded = await uploadSignedIn<UploadedFile>(serverUrl(`media${query}`), file, options);
  void refreshContent();
  return uploaded;
}

/** The file's absolute address. With `size`, that of a copy which fits into a square of so many pixels. */
export function fileAddress({ url }: Pick<UploadedFile, 'url'>, size?: number) {
  const address = new URL(url, serverUrl(''));
  const transform = size ? { w: `${size}`, h: `${size}`, format: 'webp' } : {};
  for (const [name, value] of Object.entries(transform)) address.searchParams.set(name, value);
  return address.href;
}
