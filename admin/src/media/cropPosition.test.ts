import { expect, test } from 'vitest';
import { cropPosition } from './cropPosition';

const wide = { width: 400, height: 100, focalY: null };

test('a crop is centred on the focal point, as far as the edges allow', () => {
  expect(cropPosition({ ...wide, focalX: null }, 1)).toBe('50% 50%');
  // The square from 50 to 150 has gone a sixth of the 300 pixels that it can move.
  expect(cropPosition({ ...wide, focalX: 0.25 }, 1)).toBe('17% 50%');
  expect(cropPosition({ ...wide, focalX: 0.95 }, 1)).toBe('100% 50%');
  expect(cropPosition({ ...wide, focalX: 0.95, focalY: 0.1 }, 8)).toBe('50% 0%');
});
