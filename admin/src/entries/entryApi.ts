import { type ContentType, type Entry, PlatformError } from '@platform-cms/core';
import { graphql } from '../api/graphql';
import { queryClient } from '../api/queryClient';
import { stageOf } from '../model/contentTypes';
import { inSentence } from '../text/words';

/** Starts the key of every query that a write can make stale. */
export const contentKey = 'content';

export const summarySelection = 'id _title _meta { version status createdAt updatedAt publishedAt }';

export const titleOf = (type: ContentType, entry: Pick<Entry, '_title'>) =>
  entry._title || (type.singleton ? type.label : `Untitled ${inSentence(type.label)}`);

type EntryAnswer = { entry: { _json: Entry } | null };

// At depth 0 a reference keeps its id even when its target is hidden, so saving cannot drop it.
const wholeEntry = '{ _json(depth: 0) }';

/** Loads the newest version that the user may see. A singleton needs no id. */
export async function loadEntry(type: ContentType, id: string | undefined): Promise<Entry | null> {
  const { single } = type.graphql;
  const stage = `stage: ${stageOf(type)}`;
  const data = type.singleton
    ? await graphql<EntryAnswer>(`query Entry { entry: ${single}(${stage}) ${wholeEntry} }`)
    : await graphql<EntryAnswer>(`query Entry($id: ID!) { entry: ${single}(id: $id, ${stage}) ${wholeEntry} }`, {
        id,
      });
  return data.entry?._json ?? null;
}

async function change<Data>(mutation: string, variables: Record<string, unknown>): Promise<Data> {
  const data = await graphql<Data>(mutation, variables);
  // Any list may show this entry through a reference.
  void queryClient.invalidateQueries({ queryKey: [contentKey] });
  return data;
}

async function write(mutation: string, variables: Record<string, unknown>): Promise<Entry> {
  const { entry } = await change<EntryAnswer>(mutation, variables);
  if (!entry) throw new PlatformError('NOT_FOUND', 'This entry no longer exists.');
  return entry._json;
}

const publishArgument = (publish: boolean) => (publish ? ', publish: true' : '');

export const createEntry = ({ graphql: names }: ContentType, data: object, publish: boolean) =>
  write(
    `mutation Create($data: ${names.input}!) {
      entry: ${names.create}(data: $data${publishArgument(publish)}) ${wholeEntry}
    }`,
    { data },
  );

export const updateEntry = ({ graphql: names }: ContentType, entry: Entry, data: object, publish: boolean) =>
  write(
    `mutation Update($id: ID!, $data: ${names.input}!, $version: Int) {
      entry: ${names.update}(id: $id, data: $data, expectedVersion: $version${publishArgument(publish)}) ${wholeEntry}
    }`,
    { id: entry.id, data, version: entry._meta.version },
  );

export const publishEntry = ({ graphql: names }: ContentType, entry: Entry) =>
  write(
    `mutation Publish($id: ID!, $version: Int) {
      entry: ${names.publish}(id: $id, expectedVersion: $version) ${wholeEntry}
    }`,
    { id: entry.id, version: entry._meta.version },
  );

export const unpublishEntry = ({ graphql: names }: ContentType, { id }: Entry) =>
  write(`mutation Unpublish($id: ID!) { entry: ${names.unpublish}(id: $id) ${wholeEntry} }`, { id });

export const deleteEntry = ({ graphql: names }: ContentType, { id }: Entry) =>
  change(`mutation Delete($id: ID!) { ${names.delete}(id: $id) }`, { id });
