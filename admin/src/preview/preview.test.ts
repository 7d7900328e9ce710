import { createForm } from '@platform-cms/core';
import { expect, test } from 'vitest';
import { readValues } from '../fields/values';
import { locales } from '../testing/forms';
import { groupWith, pageForm } from '../testing/pages';
import { itemAt, keysTo } from './itemKeys';
import { previewData } from './previewData';

const page = { items: [groupWith('a', { items: [groupWith('b', { title: 'News' })] })] };

test('a preview’s patch has only what changed, and unsaved text stands in for a missing translation', () => {
  const values = readValues(pageForm.fields, page, pageForm.objects);
  expect(previewData(pageForm, { saved: values, values }, { locales, index: 0 })).toEqual({});
  expect(previewData(pageForm, { values }, { locales, index: 1 })).toMatchObject({
    items: [{ _key: 'a', Group: { items: [{ _key: 'b', Group: { title: 'News' } }] } }],
  });
});

test('keys lead to an item, or as far as the form goes', () => {
  const form = createForm(pageForm, { values: page });
  expect(keysTo(form.field('items.0.items.0.title'))).toEqual(['a', 'b']);
  expect(itemAt(form.root, ['a', 'b'])).toBe(form.field('items.0.items.0'));
  expect(itemAt(form.root, ['a', 'elsewhere'])).toBe(form.field('items.0'));
});
