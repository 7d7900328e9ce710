import {
  createContentSource,
  createRegistry,
  fetchRemote,
  loadPage,
  loadPreview,
  remoteItems,
  subjectOf,
} from '@platform-cms/core/content';
import { systemFeature } from '@platform-cms/react/content';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { route, sourceOf, system } from '../support/content';

const registry = createRegistry([systemFeature]);
const list = (type: string) => system('documentList', { query: { type } });
const bySlug = system('documentView', { query: { type: 'shop.offer', where: { or: [{ slug: { eq: '{slug}' } }] } } });
const offerPage = { '/offers/tea': { route: route('/offers/:slug', [bySlug]), parameters: { slug: 'tea' } } };
const offer = { _type: 'shop.offer', id: '1', _title: 'Tea', _path: '/offers/tea' };

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('pages', () => {
  test('all queries are asked at once, each once, with parameters filled in', async () => {
    const items = [bySlug, list('a.b'), system('group', { items: [list('a.b'), list('c.d')] })];
    const source = sourceOf({ '/x': { route: route('/:slug', items), parameters: { slug: 'x' } } }, () => [offer]);
    const page = await loadPage(source, registry, '/x');

    expect(source.findEntries.mock.calls).toEqual([
      [[{ type: 'shop.offer', where: { or: [{ slug: { eq: 'x' } }] }, first: 1 }, { type: 'a.b' }, { type: 'c.d' }]],
    ]);
    expect(JSON.parse(JSON.stringify(page))).toEqual(page);
    expect(page && subjectOf(registry, page)).toBe(offer);
  });

  test('queries in what was found are followed once', async () => {
    const source = sourceOf({ '/': { route: route('/', [list('a')]) } }, ({ type }) => [list(`${type}a`)]);
    await loadPage(source, registry, '/');
    expect(source.findEntries.mock.calls).toEqual([[[{ type: 'a' }]], [[{ type: 'aa' }]]]);
  });

  test('there is no page for an unknown path, nor for a parameter that names no entry', async () => {
    expect(await loadPage(sourceOf(offerPage), registry, '/other')).toBeNull();
    expect(await loadPage(sourceOf(offerPage), registry, '/offers/tea')).toBeNull();
  });

  test('a draft stands in on the page at its path, and is otherwise shown alone', async () => {
    const onPage = await loadPreview(sourceOf(offerPage), registry, offer);
    expect([onPage.item._path, subjectOf(registry, onPage)]).toEqual(['/offers/:slug', offer]);
    expect((await loadPreview(sourceOf({}), registry, offer)).item).toBe(offer);
  });

  test('the draft of a page with parameters shows any entry', async () => {
    const source = sourceOf({}, ({ where }) => (where ? [] : [offer]));
    expect(subjectOf(registry, await loadPreview(source, registry, route('/:slug', [bySlug])))).toBe(offer);
  });
});

describe('the GraphQL source', () => {
  const answering = (body: string, status = 200) => {
    const fetch = vi.fn<typeof globalThis.fetch>(async () => new Response(body, { status }));
    return { fetch, source: createContentSource({ url: '/graphql', fetch }) };
  };

  test('a refused query spoils no other, and numbers stay plain', async () => {
    const { source } = answering(`{
      "data": { "q0": null, "q1": { "nodes": [{ "price": 19.90, "long": 12345678901234567890.5 }] } },
      "errors": [{ "message": "There is no such type.", "path": ["q0"] }]
    }`);
    expect(await source.findEntries([{ type: 'gone.type' }, { type: 'shop.offer' }])).toEqual([
      { entries: [], error: 'There is no such type.' },
      { entries: [{ price: 19.9, long: '12345678901234567890.5' }] },
    ]);
  });

  test('a request holds at most 20 queries', async () => {
    const { source, fetch } = answering('{"data":{}}');
    const answers = await source.findEntries(Array.from({ length: 41 }, (_, n) => ({ type: `a.${n}` })));
    expect(answers).toHaveLength(41);
    expect(fetch.mock.calls.map(([, init]) => String(init?.body).match(/entriesJson/g)?.length)).toEqual([20, 20, 1]);
  });

  test("a proxy's error page is a failure, not a missing page", async () => {
    await expect(answering('<html>', 502).source.findRoute('/')).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  });
});

describe('remote content', () => {
  const url = 'https://example.com/api/news';

  test('records become cards of texts and safe addresses', () => {
    const remote = {
      url,
      itemsPath: 'data.rows',
      titlePath: 'name.en',
      imagePath: 'img',
      linkPath: 'to',
      mostItems: 3,
    };
    const rows = [
      { name: { en: '<b>One</b>' }, img: 'a.png', to: '/one' },
      { name: { en: { nested: true } }, img: 'data:text/html,x', to: 'javascript:alert(1)' },
      { _type: 'system.divider' },
      { name: { en: 'One too many' } },
    ];
    expect(remoteItems(remote, { data: { rows } })).toEqual([
      system('card', {
        title: '<b>One</b>',
        image: { url: 'https://example.com/api/a.png' },
        actions: [system('action.openUrl', { url: 'https://example.com/one' })],
      }),
      system('card', { image: null, actions: [] }),
      system('divider'),
    ]);
  });

  test.each([
    [() => new Response('<html>'), 'not JSON'],
    [() => new Response('', { status: 500 }), 'HTTP 500'],
    [
      () => new Response(new ReadableStream({ pull: (body) => body.enqueue(new Uint8Array(100_000)) })),
      'larger than 1 MB',
    ],
  ])('a bad answer is refused (%#)', async (respond, reason) => {
    const fetch = vi.spyOn(globalThis, 'fetch').mockImplementation(async () => respond());
    await expect(fetchRemote(url)).rejects.toThrow(reason);
    expect(fetch.mock.calls[0]?.[1]?.credentials).toBe('omit');
  });

  test('it gives up after ten seconds', async () => {
    vi.useFakeTimers();
    vi.spyOn(globalThis, 'fetch').mockImplementation(
      (_, init) => new Promise((_, reject) => init?.signal?.addEventListener('abort', reject)),
    );
    const refusal = expect(fetchRemote(url)).rejects.toThrow('no answer in 10 seconds');
    await vi.advanceTimersByTimeAsync(10_000);
    await refusal;
  });
});
