import type { Entry, Field, Form, Locale, ObjectForm } from '@platform-cms/core';
import { registerBuiltInTypes } from '../fields/builtInTypes';

registerBuiltInTypes();

export function field(name: string, type: string, extras: Partial<Field> = {}): Field {
  const label = name.charAt(0).toUpperCase() + name.slice(1);
  return {
    name,
    label,
    type,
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
  fields: [
    field('text', 'text', { localized: true }),
    field('replies', 'blocks', { list: true, blocks: ['test.note'] }),
  ],
};

export const formWith = (...fields: Field[]): Form => ({
  name: 'test.page',
  label: 'Page',
  fields,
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
