import type { ContentType, Entry } from '@platform-cms/core';
import { graphql } from '../api/graphql';
import { previewSelection } from './entryApi';
import { parenthesized, stageArgument } from './listArguments';

/** One entry's preview and further fields, or null when it is gone or hidden. */
export async function readEntry(
  type: ContentType,
  { id, locale, selection }: { id: string; locale?: string; selection: string },
  signal?: AbortSignal,
) {
  const passed = parenthesized([
    type.singleton ? '' : `id: ${JSON.stringify(id)}`,
    locale && type.localized ? `locale: ${JSON.stringify(locale)}` : '',
    stageArgument(type),
  ]);
  const query = `query Preview { entry: ${type.graphql.single}${passed} { ${previewSelection(type)} ${selection} } }`;
  return (await graphql<{ entry: Entry | null }>(query, {}, signal)).entry;
}
