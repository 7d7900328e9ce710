// @vitest-environment happy-dom
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  browserNavigation,
  ContentProvider,
  createRegistry,
  defineFeature,
  type Item,
  type ItemProps,
  RichText,
  systemFeature,
} from '@platform-cms/react/content';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { sharedData } from '../support/shared';

const Button = ({ item }: ItemProps<{ text: string }>) => <kbd>{item.text}</kbd>;
const registry = createRegistry([
  systemFeature,
  defineFeature({ name: 'keys', title: 'Keys', blocks: { key: Button } }),
]);

function parse(html: string) {
  const element = document.createElement('div');
  element.innerHTML = html;
  return element;
}

function draw(json: object[]) {
  const app = (
    <ContentProvider registry={registry} navigation={browserNavigation('/site/')}>
      <RichText value={{ json: json as Item[] }} />
    </ContentProvider>
  );
  return parse(renderToStaticMarkup(app)).querySelector('.pc-rich-text') ?? parse('');
}

const paragraph = (text: string, mark?: object) => ({
  _type: 'block',
  markDefs: mark ? [{ _key: 'm', ...mark }] : [],
  children: [{ _type: 'span', text, marks: mark ? ['m'] : [] }],
});

test.each<[object, string | undefined]>([
  [{ _type: 'link', href: 'https://example.com/' }, 'https://example.com/'],
  [{ _type: 'link', href: '/about' }, '/site/about'],
  [{ _type: 'citation', href: 'mailto:a@example.com' }, 'mailto:a@example.com'],
  [{ _type: 'entryLink', _resolved: { _path: '/blog/tea' } }, '/site/blog/tea'],
  [{ _type: 'entryLink', id: 'hidden' }, undefined],
  [{ _type: 'link', href: 'java\tscript:alert(1)' }, undefined],
  [{ _type: 'entryLink', _resolved: { _path: 'javascript:alert(1)' } }, undefined],
])('%j leads to %s and keeps its text', (mark, href) => {
  const text = draw([paragraph('<script>x</script>', mark)]);
  expect([text.querySelector('a')?.getAttribute('href'), text.textContent]).toEqual([href, '<script>x</script>']);
});

test("images, code, rules, tables and features' blocks are drawn", () => {
  const cell = (text: string, colSpan?: number) => ({ value: [paragraph(text)], colSpan });
  const text = draw([
    {
      _type: 'image',
      caption: 'Dawn',
      href: '/hills',
      _resolved: { url: '/media/1/a.png', contentType: 'image/png', alt: 'A hill' },
    },
    { _type: 'image', _resolved: { url: '/media/2/b.pdf', contentType: 'application/pdf' } },
    { _type: 'image', src: 'javascript:alert(1)' },
    { _type: 'code', code: 'a < b', language: 'js' },
    { _type: 'horizontal-rule' },
    { _type: 'table', headerRows: 1, rows: [{ cells: [cell('Head', 2)] }, { cells: [cell('A'), cell('B')] }] },
    { _type: 'system.callout', _resolved: { _type: 'system.callout', text: 'Mind', tone: 'WARNING' } },
    { _type: 'block', children: [{ _type: 'key', text: 'Esc' }, { _type: 'gone.inline' }] },
    { _type: 'gone.block' },
  ]);
  const texts = (selector: string) => [...text.querySelectorAll(selector)].map((found) => found.textContent);

  expect([...text.querySelectorAll('img')].map(({ alt }) => alt)).toEqual(['A hill']);
  expect(text.querySelector('a[href="/site/hills"] > img')).not.toBeNull();
  expect(texts('figcaption, pre > .language-js, hr')).toEqual(['Dawn', 'a < b', '']);
  expect(texts('thead th[colspan="2"], tbody td')).toEqual(['Head', 'A', 'B']);
  expect(texts('[data-tone="warning"], p > kbd')).toEqual(['Mind', 'Esc']);
  expect(texts('.pc-placeholder small')).toEqual(['gone.block']);
});

const folder = sharedData('portable-text');
/** These expect another service's image addresses, or serialisers of their own. One has no expected HTML. */
const notComparable = /^(012|013|018|022|024|025|026|05\d|060)-/;

describe.runIf(folder)('the Portable Text documents', () => {
  const names = folder ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
  test.each(names)('%s', (name) => {
    const { input, output } = JSON.parse(readFileSync(join(folder ?? '', name), 'utf8'));
    const drawn = draw([input].flat());
    expect(drawn.querySelector('[data-reason="failed"]')).toBeNull();
    if (notComparable.test(name)) return;

    const expected = parse(output);
    expect(drawn.innerHTML).toBe(
      (expected.querySelector(':scope > div') ?? expected).innerHTML.replaceAll('underline;', 'underline'),
    );
  });
});
