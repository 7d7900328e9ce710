import type { ContentType, Entry } from '@platform-cms/core';
import { graphql } from '../api/graphql';
import { changeContent, summarySelection } from '../entries/entryApi';

export interface Referrer {
  type: string;
  id: string;
  title: string | null;
  /** The label of the field that holds the reference. */
  field: string;
  blocksDelete: boolean;
}

export interface Referrers {
  totalCount: number;
  /** Also true when the reference that forbids it is in an entry that the user cannot see. */
  blocksDelete: boolean;
  nodes: Referrer[];
}

export async function loadReferrers(type: ContentType, id: string) {
  const { referrers } = await graphql<{ referrers: Referrers }>(
    `query Referrers($type: String!, $id: ID!) {
      referrers(type: $type, id: $id) { totalCount blocksDelete nodes { type id title field blocksDelete } }
    }`,
    { type: type.name, id },
  );
  return referrers;
}

export const deleteEntry = ({ graphql: names }: ContentType, id: string) =>
  changeContent(`mutation Delete($id: ID!) { ${names.delete}(id: $id) }`, { id });

export interface Restoration {
  id: string;
  asDraft?: boolean;
  /** Values in place of those that another entry has taken. */
  data?: object;
  locale?: string;
}

export async function restoreEntry({ graphql: names }: ContentType, { asDraft = false, ...variables }: Restoration) {
  const { entry } = await changeContent<{ entry: Entry }>(
    `mutation Restore($id: ID!, $data: ${names.input}, $locale: String) {
      entry: ${names.restore}(id: $id, data: $data, locale: $locale${asDraft ? ', asDraft: true' : ''}) {
        ${summarySelection}
      }
    }`,
    variables,
  );
  return entry;
}

export const purgeEntry = ({ graphql: names }: ContentType, id: string) =>
  changeContent(`mutation Purge($id: ID!) { ${names.purge}(id: $id) }`, { id });

export const emptyTrash = ({ graphql: names }: ContentType) =>
  changeContent(`mutation EmptyTrash { ${names.emptyTrash} }`);
