import type { FieldDefinition, FormDefinition, ObjectForm } from '@platform-cms/core';
import { field, formWith } from './forms';

function object(name: string, fields: FieldDefinition[], extras: Partial<ObjectForm> = {}): [string, ObjectForm] {
  const layout = fields.map((member) => ({ kind: 'field' as const, path: member.name }));
  return [name, { name, label: name, graphqlType: name, inputName: name, rules: [], fields, layout, ...extras }];
}

const layouts = { family: 'layout', blocks: ['Grid', 'Slides', 'Article', 'Either'] };
const items = field('items', 'blocks', { list: true, family: 'item', blocks: ['Group', 'Listing'] });
const columns = field('columns', 'integer');

/** A page of groups, which hold further items, and of listings of other entries. */
export const pageForm: FormDefinition = {
  ...formWith(items),
  objects: Object.fromEntries([
    object('Group', [
      field('modifiers', 'blocks', { list: true, family: 'modifier', blocks: [] }),
      field('layout', 'blocks', { ...layouts, defaultLayout: 'Grid' }),
      field('title', 'text', { localized: true }),
      items,
    ]),
    object('Listing', [field('query', 'query', { scalar: 'JSON' }), field('entryLayout', 'blocks', layouts)]),
    object('Grid', [columns, field('gap', 'integer')], { layoutFor: ['Group'] }),
    object('Slides', [columns], { layoutFor: ['Group'] }),
    object('Article', [], { layoutFor: ['test.post'] }),
    object('Either', [field('otherwise', 'blocks', layouts)]),
  ]),
};

export const groupWith = (key: string, members: object = {}) => ({ _type: 'Group', _key: key, ...members });
