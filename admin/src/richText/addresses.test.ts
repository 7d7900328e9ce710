import { expect, test } from 'vitest';
import { completeAddress, isSafeAddress } from './addresses';

test.each(['javascript:alert(1)', ' JaVa\tScript:alert(1)', '\u0001javascript:x', 'data:text/html,x', 'vbscript:x'])(
  '%j is refused',
  (address) => expect(isSafeAddress(address)).toBe(false),
);

test.each([
  [' example.com/a?b ', 'https://example.com/a?b'],
  ['example.com:8080', 'https://example.com:8080'],
  ['ada@example.com', 'mailto:ada@example.com'],
  ['tel:+4930123', 'tel:+4930123'],
  ['/about.html', '/about.html'],
  ['#prices', '#prices'],
])('%j links to %j', (typed, address) => {
  expect(completeAddress(typed)).toBe(address);
  expect(isSafeAddress(address)).toBe(true);
});
