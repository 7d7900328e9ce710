import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { route } from '../support/content';
import { repository } from '../support/shared';
import { renderPage } from './guide/server';

const read = (path: string) => readFileSync(`${repository}/${path}`, 'utf8').replaceAll('\r\n', '\n');

test('the code in docs/renderers.md is that of these files', () => {
  const examples = [...read('docs/renderers.md').matchAll(/```tsx\n(.*?)```/gs)].map(([, code]) => code);
  expect(examples).toEqual(['shop', 'server'].map((name) => read(`tests/clients/content/guide/${name}.tsx`)));
});

test('it draws a page on a server', async () => {
  const offer = { _type: 'shop.offer', title: 'Tea', layout: { _type: 'shop.layout.banner', loud: true } };
  const routeMatch = { route: { _json: route('/', [offer]) }, parameters: [], redirectTo: null };
  vi.spyOn(globalThis, 'fetch').mockImplementation(async () => Response.json({ data: { routeMatch } }));
  expect((await renderPage('/'))?.html).toContain('<p class="loud">Tea</p>');
});
