import { expect, test } from 'vitest';
import { entryWith, field } from '../../testing/forms';
import { cardsIn, lanesOf } from './lanes';

test('nothing can be moved to a disabled option, or to no value where one is required', () => {
  const options = [
    { value: 'OPEN', label: 'Open' },
    { value: 'SHUT', label: 'Shut', disabled: true },
  ];
  const lanes = lanesOf(field('state', 'enum', { options, required: true }), { OPEN: 'green' });
  expect(lanes.map(({ value, hue, open }) => [value, hue, open])).toEqual([
    ['OPEN', 'green', true],
    ['SHUT', 'gray', false],
    [null, 'gray', false],
  ]);
});

test('a moving card is in one lane, whichever lane is read again first', () => {
  const moved = entryWith({ id: 'moved' });
  const other = entryWith({ id: 'other' });
  const moves = [{ entry: moved, to: 'SHUT' }];
  expect(cardsIn('OPEN', [moved, other], moves)).toEqual([other]);
  expect(cardsIn('SHUT', [other], moves)).toEqual([moved, other]);
  expect(cardsIn('SHUT', [other, moved], moves)).toEqual([other, moved]);
});
