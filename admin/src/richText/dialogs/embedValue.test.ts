import type { FieldDefinition, ObjectForm } from '@platform-cms/core';
import { expect, test } from 'vitest';
import { toEmbed } from './embedValue';

const object = (name: string, ...fields: Partial<FieldDefinition>[]) =>
  ({ name, inputName: `${name}Input`, fields }) as ObjectForm;

test('a form’s output is stored flat, and what the form does not know stays', () => {
  const offer = object('offer', { name: 'price', object: 'price' }, { name: 'steps', blocks: ['step'], list: true });
  const objects = { offer, price: object('price', { name: 'amount' }), step: object('step', { name: 'to' }) };
  const gone = { _type: 'gone', _key: 'b', kept: true };
  const before = { _type: 'offer', _key: 'k', extra: 1, price: { amount: 1, note: 'old' }, steps: [gone] };
  const written = { price: { amount: 2 }, steps: [{ _key: 'a', stepInput: { to: 'id' } }, { _key: 'b' }] };

  expect(toEmbed(written, before, offer, objects)).toEqual({
    ...before,
    price: { _type: 'price', amount: 2, note: 'old' },
    steps: [{ _type: 'step', _key: 'a', to: 'id' }, gone],
  });
});
