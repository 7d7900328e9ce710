import { queryKey } from '@platform-cms/core/content';
import {
  browserNavigation,
  ContentProvider,
  createRegistry,
  defineFeature,
  type Item,
  Page,
  type PageData,
  systemFeature,
} from '@platform-cms/react/content';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { always, card, pageOf, route, system } from '../support/content';

const crash = () => {
  throw new Error('Broken');
};

const faulty = defineFeature({
  name: 'faulty',
  title: 'Faulty',
  types: { 'faulty.item': { component: crash } },
  conditions: { 'faulty.condition': crash },
  modifiers: { 'faulty.modifier': crash },
});
const registry = createRegistry([systemFeature, faulty]);

const draw = (page: PageData) =>
  renderToString(
    <ContentProvider registry={registry} navigation={browserNavigation('/site/')}>
      <Page page={page} />
    </ContentProvider>,
  );
const drawItems = (...items: Item[]) => draw(pageOf(route('/', items)));
const reasons = (html: string) => [...html.matchAll(/data-reason="(\w+)"/g)].map(([, reason]) => reason);

test('with no browser, an unknown or crashing item becomes a placeholder and its siblings render', () => {
  const html = drawItems(
    card('First'),
    { _type: 'gone.item' },
    system('group', { items: [{ _type: 'faulty.item' }, card('Second')] }),
    system('conditional', { cases: [{ when: { _type: 'faulty.condition' } }] }),
    card('Unseen', { modifiers: [{ _type: 'faulty.modifier' }] }),
    card('Third', { modifiers: [{ _type: 'gone.modifier' }] }),
  );
  expect(reasons(html)).toEqual(['unknown', 'failed', 'failed', 'failed']);
  expect(html).toMatch(/First.*Second.*Third/s);
  expect(html).not.toContain('Unseen');
});

test('an item that the server no longer knows is a placeholder, though the renderer knows it', () => {
  expect(reasons(drawItems(system('card', { _key: 'a' }), card('Kept', { _key: 'b' })))).toEqual(['unknown']);
});

test('every type renders with none of its fields, as in a new draft', () => {
  const html = drawItems(
    ...[...registry.types.keys()].filter((type) => type.startsWith('system.')).map((_type) => ({ _type })),
  );
  expect(new Set(reasons(html))).toEqual(new Set(['empty']));
});

test('sections that contain each other end at the first repeat', () => {
  const view = (entry: Item) => system('documentView', { entry });
  const first = system('section', { id: '1', items: [card('One')] as Item[] });
  first.items.push(view(system('section', { id: '2', items: [card('Two'), view(first)] })));
  const html = drawItems(view(first));
  expect([html.match(/>One</g)?.length, html.match(/>Two</g)?.length, reasons(html)]).toEqual([1, 1, ['tooDeep']]);
});

test('sections that all list each other end after two queries', () => {
  const query = { type: 'system.section' };
  const list = system('documentList', { query });
  const entries = ['1', '2', '3', '4', '5'].map((id) => system('section', { id, items: [card('Inside'), list] }));
  const html = draw(pageOf(route('/', [list]), { [queryKey(query)]: { entries } }));
  expect(html.match(/>Inside</g)).toHaveLength(5 + 5 * 4);
});

test('deep nesting, a reference past the depth and routes in a circle each end in a placeholder', () => {
  const nested = (depth: number): Item =>
    depth === 0 ? card('Bottom') : system('group', { items: [nested(depth - 1)] });
  expect(drawItems(nested(22))).toContain('Bottom');
  expect(reasons(drawItems(nested(23)))).toEqual(['tooDeep']);
  expect(reasons(drawItems(system('documentView', { entry: system('section', { id: '1' }) })))).toEqual(['tooDeep']);

  const circle = route('/', []);
  Object.assign(circle, { cases: [{ when: always, route: circle }] });
  expect(reasons(draw(pageOf(circle)))).toEqual(['tooDeep']);
});

test('a page inside a page is a link to it, also when it is that page', () => {
  const home = route('/', [], { title: 'Home' });
  const html = draw(pageOf(route('/', [system('documentView', { entry: home })])));
  expect(html).toMatch(/<a href="\/site\/"[^>]*>Home<\/a>/);
  expect(html.match(/<main/g)).toHaveLength(1);
});

test('one step that leads somewhere is a link, and anything else a button', () => {
  const navigate = system('action.navigate', { path: '/about' });
  const buttons = [
    { label: 'In', actions: [navigate] },
    { label: 'Out', actions: [system('action.openUrl', { url: 'https://example.com/', newTab: true })] },
    { label: 'Two', actions: [navigate, navigate] },
    { label: 'Unsafe', actions: [system('action.openUrl', { url: 'javascript:alert(1)' })] },
  ];
  const html = drawItems(card('Card', { buttons }));
  expect(html).toMatch(/<a href="\/site\/about"[^>]*>In</);
  expect(html).toMatch(/<a href="https:\/\/example.com\/" target="_blank" rel="noopener noreferrer"[^>]*>Out</);
  expect(html).toMatch(/<button[^>]*>Two<\/button><button[^>]*>Unsafe</);
});

test('a theme modifier decides the theme conditions inside it', () => {
  const cases = [{ when: system('condition.theme', { theme: 'DARK' }), items: [card('Night')] }];
  const item = system('conditional', { cases, otherwise: [card('Day')] });
  const dark = { ...item, modifiers: [system('modifier.theme', { theme: 'DARK' })] };
  expect(drawItems(item, dark)).toMatch(/Day.*data-theme="dark".*Night/s);
});

test.each([
  ['https://youtu.be/abcdefghijk', 'https://www.youtube-nocookie.com/embed/abcdefghijk?'],
  ['https://www.youtube.com/watch?t=1&v=abcdefghijk', 'https://www.youtube-nocookie.com/embed/abcdefghijk?'],
  ['https://vimeo.com/1234', 'https://player.vimeo.com/video/1234?'],
])('%s is framed only once it plays', (url, player) => {
  expect(drawItems(system('video', { url }))).not.toContain('<iframe');
  expect(drawItems(system('video', { url, autoplay: true }))).toContain(`<iframe src="${player}`);
});
