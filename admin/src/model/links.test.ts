import type { ContentType } from '@platform-cms/core';
import { expect, test } from 'vitest';
import { resolveContentPath } from './links';

const types = [
  { path: 'shop/items', graphql: { trash: 'shopItemsTrash' } },
  { path: 'shop/settings', singleton: true, graphql: {} },
  { path: 'shop/vendors', external: true, graphql: { trash: null } },
].map((type: object) => type as ContentType);

test.each([
  ['shop/items/', 'list', undefined],
  ['shop/items/new', 'edit', undefined],
  ['shop/items/7', 'edit', '7'],
  ['shop/items/7/view', 'view', '7'],
  ['shop/items/trash', 'trash', undefined],
  ['shop/items/dashboard', 'dashboard', undefined],
  ['shop/settings', 'edit', undefined],
])('%s is the %s', (path, view, id) => {
  const place = resolveContentPath(types, path);
  expect([place?.view, place?.id]).toEqual([view, id]);
});

test.each(['', 'shop', 'shop/items/7/other', 'shop/settings/7', 'shop/vendors/trash'])('%j is nowhere', (path) => {
  expect(resolveContentPath(types, path)).toBeUndefined();
});
