import type { ContentType, Entry, Locale } from '@platform-cms/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import { graphql } from '../api/graphql';
import { type EntryInLocales, inEachLocale, wholeEntry } from '../edit/editApi';
import { contentKey } from '../entries/entryApi';
import { t } from '../i18n/t';

export interface Version {
  version: number;
  savedAt: string;
  /** Null when that user or key has since been removed. */
  savedBy: string | null;
  isDraft: boolean;
  isPublished: boolean;
}

export const authorOf = (version: Version) => version.savedBy ?? t('A removed account');

const pageSize = 20;
const versionSelection = 'version savedAt savedBy isDraft isPublished';

/** An entry's versions, newest first, a page at a time. */
export function useVersions(type: ContentType, id: string) {
  const query = useInfiniteQuery({
    queryKey: [contentKey, 'versions', type.name, id],
    enabled: type.graphql.versions !== null,
    initialPageParam: undefined as number | undefined,
    queryFn: async ({ pageParam: before }) => {
      const { versions } = await graphql<{ versions: Version[] }>(
        `query Versions($id: ID!, $before: Int) {
          versions: ${type.graphql.versions}(id: $id, first: ${pageSize}, before: $before) { ${versionSelection} }
        }`,
        { id, before },
      );
      return versions;
    },
    getNextPageParam(page) {
      const oldest = page[pageSize - 1]?.version;
      return oldest === 1 ? undefined : oldest;
    },
  });
  return { query, versions: query.data?.pages.flat() ?? [] };
}

export interface VersionContent extends Version {
  stored: EntryInLocales;
}

/** The newest version that is kept and is not newer than `version`, in every locale. */
export async function loadVersionUpTo(type: ContentType, id: string, version: number, locales: Locale[]) {
  const fields = inEachLocale(
    locales,
    (locale) => `${type.graphql.versions}(id: $id, first: 1, before: $before, ${locale}) {
      ${versionSelection} entry ${wholeEntry}
    }`,
  );
  const data = await graphql<Record<string, (Version & { entry: { _json: Entry } })[]>>(
    `query Version($id: ID!, $before: Int) { ${fields} }`,
    { id, before: version + 1 },
  );
  const answers = locales.flatMap((_, index) => data[`in${index}`] ?? []);
  const [first] = answers;
  return first && ({ ...first, stored: answers.map(({ entry }) => entry._json) } satisfies VersionContent);
}
