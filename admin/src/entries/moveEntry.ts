import type { ContentType, Entry } from '@platform-cms/core';
import { fieldErrorsOf, messageOf } from '../api/errors';
import { graphql } from '../api/graphql';
import { refreshContent } from './entryApi';

/** Changes the one field that decides where an entry is drawn. It settles once the screen has caught up. */
export async function moveEntry(type: ContentType, entry: Entry, field: string, value: unknown) {
  const { update, input } = type.graphql;
  try {
    await graphql(
      `mutation Move($id: ID!, $data: ${input}!, $version: Int) {
        ${update}(id: $id, data: $data, expectedVersion: $version) { id }
      }`,
      { id: entry.id, data: { [field]: value }, version: entry._meta.version },
    );
  } finally {
    // Also after a refusal, which may be about an out-of-date version.
    await refreshContent();
  }
}

/** The rules' own words, where the server gives them. */
export function refusalOf(error: unknown) {
  const messages = fieldErrorsOf(error).map(({ message }) => message);
  return messages.length > 0 ? messages.join(' ') : messageOf(error);
}
