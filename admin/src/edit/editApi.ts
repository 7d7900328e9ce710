import { type ContentType, type Entry, type Locale, PlatformError } from '@platform-cms/core';
import { graphql } from '../api/graphql';
import { changeContent } from '../entries/entryApi';
import { t } from '../i18n/t';
import { stageOf } from '../model/contentTypes';

/** One version of an entry in each locale, without fallback. The default locale is first. */
export type EntryInLocales = Entry[];

// At depth 0 a reference keeps its id even when its target is hidden, so saving cannot drop it.
export const wholeEntry = '{ _json(depth: 0) }';

const editedEntry = '{ _json(depth: 0) _actions _layouts }';

type EditedEntry = Pick<Entry, '_actions' | '_layouts'> & { _json: Entry };

const flatten = ({ _json, ...rest }: EditedEntry): Entry => ({ ..._json, ...rest });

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
  const fields = inEachLocale(locales, (locale) => {
    const state = type.external ? '' : `stage: ${stageOf(type)}, ${locale}`;
    return `${type.graphql.single}(${which} ${state}) ${editedEntry}`;
  });
  const data = await graphql<Record<string, EditedEntry | null>>(
    `query Entry${parameters} { ${fields} }`,
    type.singleton ? {} : { id },
  );
  return locales.flatMap((_, index) => data[`in${index}`] ?? []).map(flatten);
}

export const entryGone = () => new PlatformError('NOT_FOUND', t('This entry no longer exists.'));

async function write(mutation: string, variables: Record<string, unknown>): Promise<Entry> {
  const { entry } = await changeContent<{ entry: EditedEntry | null }>(mutation, variables);
  if (!entry) throw entryGone();
  return flatten(entry);
}

export interface Patch {
  locale: string;
  data: object;
}

/** Writes a patch with one of the type's mutations. `id` is the entry's, or that of the one to copy. */
function writePatch(
  type: ContentType,
  mutation: string | null,
  patch: Patch,
  publish: boolean,
  base: { id?: string; expectedVersion?: number } = {},
) {
  const variables = { ...base, data: patch.data, ...(!type.external && { locale: patch.locale }) };
  const types: Record<string, string> = {
    id: 'ID!',
    expectedVersion: 'Int',
    data: `${type.graphql.input}!`,
    locale: 'String',
  };
  const names = Object.keys(variables);
  const declared = names.map((name) => `$${name}: ${types[name]}`);
  const passed = [...names.map((name) => `${name}: $${name}`), ...(publish ? ['publish: true'] : [])];
  return write(
    `mutation Save(${declared.join(', ')}) { entry: ${mutation}(${passed.join(', ')}) ${editedEntry} }`,
    variables,
  );
}

export const createEntry = (type: ContentType, patch: Patch, publish: boolean) =>
  writePatch(type, type.graphql.create, patch, publish);

/** The copy has the source's translations too, and whatever the form does not show. */
export const duplicateEntry = (type: ContentType, { id }: Entry, patch: Patch, publish: boolean) =>
  writePatch(type, type.graphql.duplicate, patch, publish, { id });

export const updateEntry = (type: ContentType, { id, _meta }: Entry, patch: Patch, publish: boolean) =>
  writePatch(type, type.graphql.update, patch, publish, { id, expectedVersion: _meta.version });

export const publishEntry = ({ graphql: names }: ContentType, entry: Entry) =>
  write(
    `mutation Publish($id: ID!, $version: Int) {
      entry: ${names.publish}(id: $id, expectedVersion: $version) ${editedEntry}
    }`,
    { id: entry.id, version: entry._meta.version },
  );

export const unpublishEntry = ({ graphql: names }: ContentType, { id }: Entry) =>
  write(`mutation Unpublish($id: ID!) { entry: ${names.unpublish}(id: $id) ${editedEntry} }`, { id });

export const revertEntry = ({ graphql: names }: ContentType, entry: Entry, to: number) =>
  write(
    `mutation Revert($id: ID!, $to: Int!, $version: Int) {
      entry: ${names.revert}(id: $id, version: $to, expectedVersion: $version) ${editedEntry}
    }`,
    { id: entry.id, to, version: entry._meta.version },
  );
