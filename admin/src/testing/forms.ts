import type { Entry, FieldDefinition, FormDefinition, Locale, ObjectForm } from '@platform-cms/core';

const scalars: Record<string, string> = {
  text: 'String',
  slug: 'String',
  password: 'String',
  integer: 'Int',
  decimal: 'Decimal',
  boolean: 'Boolean',
  date: 'Date',
  datetime: 'DateTime',
};

export function field(name: string, type: string, extras: Partial<FieldDefinition> = {}): FieldDefinition {
  const label = name.charAt(0).toUpperCase() + name.slice(1);
  return {
    name,
    label,
    type,
    scalar: scalars[type],
    list: false,
    required: false,
    readOnly: false,
    localized: false,
    unique: false,
    sortable: true,
    filterable: true,
    ...extras,
  };
}

const note: ObjectForm = {
  name: 'test.note',
  label: 'Note',
  graphqlType: 'TestNote',
  inputName: 'testNote',
  rules: [],
  layout: [],
  fields: [
    field('text', 'text', { localized: true }),
    field('replies', 'blocks', { list: true, blocks: ['test.note'] }),
  ],
};

export const formWith = (...fields: FieldDefinition[]): FormDefinition => ({
  name: 'test.page',
  label: 'Page',
  kind: 'document',
  graphqlType: 'TestPage',
  inputName: 'testPage',
  locale: 'en',
  format: { decimal: '.', group: ',', date: 'MM/dd/yyyy' },
  context: {},
  clientContext: [],
  messages: {},
  validateOn: ['blur'],
  columns: [],
  fields,
  rules: [],
  layout: [],
  objects: { [note.name]: note },
});

export const notesField = field('notes', 'blocks', { list: true, blocks: [note.name] });

export const locales: Locale[] = [
  { code: 'en', name: 'English', isDefault: true, fallbacks: [] },
  { code: 'de', name: 'German', isDefault: false, fallbacks: ['en'] },
];

export const noteWith = (key: string, text: string | null) => ({ _type: note.name, _key: key, text });

export function entryWith(values: object, version = 1): Entry {
  const at = '2024-01-01T00:00:00Z';
  const _meta = { version, status: 'DRAFT', createdAt: at, updatedAt: at, publishedAt: null } as const;
  return { id: '1', _title: null, _meta, ...values };
}
