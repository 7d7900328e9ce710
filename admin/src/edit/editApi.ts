import { type ContentType, type Entry, type Locale, PlatformError } from '@platform-cms/core';
import { graphql } from '../api/graphql';
import { changeContent } from '../entries/entryApi';
import { t } from '../i18n/t';
import { stageOf } from '../model/contentTypes';

/** One version of an entry in each locale, without fallback. The default locale is first. */
export type EntryInLocales = Entry[];

// At depth 0 a reference keeps its id even when its target is hidden, so saving cannot drop it.
export const wholeEntry = '{ _json(depth: 0) }';

/** Repeats a field for each locale. One query sees one state, so the answers belong together. */
export const inEachLocale = (locales: Locale[], field: (localeArguments: string) => string) =>
  locales
    .map(({ code }, index) => `in${index}: ${field(`locale: ${JSON.stringify(code)}, fallback: false`)}`)
    .join('\n');

/** Loads the newest version that the user may see, or nothing when there is none. A singleton needs no id. */
export async function loadEntry(
  type: ContentType,
  id: string | undefined,
  locales: Locale[],
): Promise<EntryInLocales> {
  const [parameters, which] = type.singleton ? ['', ''] : ['($id: ID!)', 'id: $id,'];
  const fields = inEachLocale(
    locales,
    (locale) => `${type.graphql.single}(${which} stage: ${stageOf(type)}, ${locale}) ${wholeEntry}`,
  );
  const data = await graphql<Record<string, { _json: Entry } | null>>(
    `query Entry${parameters} { ${fields} }`,
    type.singleton ? {} : { id },
  );
  return locales.flatMap((_, index) => data[`in${index}`]?._json ?? []);
}

export const entryGone = () => new PlatformError('NOT_FOUND', t('This entry no longer exists.'));

async function write(mutation: string, variables: Record<string, unknown>): Promise<Entry> {
  const { entry } = await changeContent<{ entry: { _json: Entry } | null }>(mutation, variables);
  if (!entry) throw entryGone();
  return entry._json;
}

export interface Patch {
  locale: string;
  data: object;
}

const publishArgument = (publish: boolean) => (publish ? ', publish: true' : '');

export const createEntry = ({ graphql: names }: ContentType, patch: Patch, publish: boolean) =>
  write(
    `mutation Create($data: ${names.input}!, $locale: String) {
      entry: ${names.create}(data: $data, locale: $locale${publishArgument(publish)}) ${wholeEntry}
    }`,
    { ...patch },
  );

export const updateEntry = ({ graphql: names }: ContentType, entry: Entry, patch: Patch, publish: boolean) =>
  write(
    `mutation Update($id: ID!, $data: ${names.input}!, $locale: String, $version: Int) {
      entry: ${names.update}(
        id: $id, data: $data, locale: $locale, expectedVersion: $version${publishArgument(publish)}
      ) ${wholeEntry}
    }`,
    { ...patch, id: entry.id, version: entry._meta.version },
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

export const revertEntry = ({ graphql: names }: ContentType, entry: Entry, to: number) =>
  write(
    `mutation Revert($id: ID!, $to: Int!, $version: Int) {
      entry: ${names.revert}(id: $id, version: $to, expectedVersion: $version) ${wholeEntry}
    }`,
    { id: entry.id, to, version: entry._meta.version },
  );
