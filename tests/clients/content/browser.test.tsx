// @vitest-environment happy-dom
import {
  Content,
  ContentProvider,
  type ContentProviderProps,
  createRegistry,
  createSetting,
  defineFeature,
  type Item,
  type ItemProps,
  LivePreview,
  Page,
  Picture,
  systemFeature,
  useLivePreview,
} from '@platform-cms/react/content';
import { screen, waitFor } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import type { ReactNode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { card, pageOf, route, sourceOf, system } from '../support/content';
import { container, render } from '../support/mounting';

function Fragile({ item }: ItemProps<{ text?: string }>) {
  if (!item.text) throw new Error('Broken');
  return <p>{item.text}</p>;
}

const registry = createRegistry([
  systemFeature,
  defineFeature({ name: 'test', title: 'Test', types: { 'test.fragile': { component: Fragile } } }),
]);

const provided = (children: ReactNode, props: Partial<ContentProviderProps> = {}) => (
  <ContentProvider registry={registry} content={sourceOf({})} {...props}>
    {children}
  </ContentProvider>
);

const image = { url: '/media/1/a.jpg', contentType: 'image/jpeg', width: 900, height: 600, alt: 'A hill' };

afterEach(() => vi.restoreAllMocks());

function hydrate(items: Item[], props: Partial<ContentProviderProps>) {
  const app = provided(<Page page={pageOf(route('/', items))} />, props);
  const element = container();
  element.innerHTML = renderToString(app);
  const served = element.textContent;
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(element, app, { onRecoverableError, onCaughtError: () => {} });
  onTestFinished(() => root.unmount());
  return { element, served, onRecoverableError };
}

test("a page hydrates without a mismatch, and then follows the visitor's own environment", async () => {
  const complaints = vi.spyOn(console, 'error');
  const signIn = createSetting(true);
  const cases = [{ when: system('condition.signedIn', { signedIn: true }), items: [card('Member')] }];
  const items = [
    system('group', { items: [card('Kept', { image })], layout: system('layout.carousel') }),
    { _type: 'gone.item' },
    system('conditional', { cases, otherwise: [card('Guest')] }),
  ];
  const { element, served, onRecoverableError } = hydrate(items, { signIn });
  const kept = element.querySelector('article');

  expect(served).toContain('Guest');
  await screen.findByText('Member');
  signIn.set(false);
  await screen.findByText('Guest');
  expect(element.querySelector('article')).toBe(kept);
  expect([...onRecoverableError.mock.calls, ...complaints.mock.calls]).toEqual([]);
});

test('a picture has its size, text and focal point, and a blur until it loads', async () => {
  const blur = 'data:image/webp;base64,AAAA';
  render(provided(<Picture file={{ ...image, blur, focalX: 0.25, focalY: 1 }} />));
  const picture = screen.getByRole<HTMLImageElement>('img', { name: 'A hill' });
  expect([picture.width, picture.height, picture.style.objectPosition]).toEqual([900, 600, '25% 100%']);
  expect(picture.srcset).toContain('/media/1/a.jpg?w=900&format=webp 900w');
  expect(picture.style.backgroundImage).toContain(blur);
  picture.dispatchEvent(new Event('load'));
  await waitFor(() => expect(picture.style.backgroundImage).toBe(''));
});

test('a step that fails is shown and reported', async () => {
  const onError = vi.fn();
  render(provided(<Content item={card('Go', { actions: [{ _type: 'gone.step' }] })} />, { onError }));
  await userEvent.click(screen.getByRole('button', { name: 'Go' }));
  await screen.findByText('That did not work.');
  expect(onError.mock.calls[0]?.[1]).toEqual({ _type: 'gone.step' });
});

test('remote content can be tried again, stays text, and cannot load more of itself', async () => {
  const remote = system('remoteContent', { url: 'https://example.com/news', titlePath: 'title' });
  const fetch = vi.spyOn(globalThis, 'fetch').mockRejectedValueOnce(new TypeError('Failed'));
  fetch.mockImplementation(async () => Response.json([{ title: '<img src=x>' }, remote]));
  const element = render(provided(<Content item={remote} />));

  await userEvent.click(await screen.findByRole('button', { name: 'Try again' }));
  await screen.findByRole('heading', { name: '<img src=x>' });
  expect(element.querySelector('[data-reason="tooDeep"]')).not.toBeNull();
  expect(fetch).toHaveBeenCalledTimes(2);
});

test('the live preview shows what its own admin sends, and a click selects in place of acting', async () => {
  const origin = 'https://cms.example.com';
  const posted = vi.spyOn(parent, 'postMessage').mockImplementation(() => {});
  const send = (data: object, from = origin) =>
    dispatchEvent(new MessageEvent('message', { data, origin: from, source: parent }));
  const content = sourceOf({}, () => [card('Found')]);
  vi.spyOn(console, 'error').mockImplementation(() => {});

  function Frame() {
    const draft = useLivePreview(origin);
    return draft && <LivePreview item={draft.item} />;
  }

  const draft = (text?: string) => {
    const shared = system('section', { id: '1', _meta: {}, items: [card('Shared', { _key: 'other' })] });
    const items = [
      system('group', {
        _key: 'g',
        items: [card('Go', { _key: 'c', actions: [system('action.toast', { message: 'Ran' })] })],
      }),
      system('documentView', { _key: 'v', entry: shared }),
      system('documentList', { _key: 'l', query: { type: 'a.b' } }),
      { _type: 'test.fragile', _key: 'f', text },
    ];
    return route('/', [], { regions: [system('region', { _key: 'r', items })] });
  };

  const element = render(provided(<Frame />, { content }));
  await waitFor(() => expect(posted).toHaveBeenCalledWith({ platform: 'ready' }, origin));
  send({ platform: 'show', item: draft() });
  send({ platform: 'show', item: card('Intruder') }, 'https://other.example.com');
  send({ platform: 'reveal', keys: ['r', 'g', 'c', 'button'] });

  await screen.findByText('This content could not be shown.');
  await waitFor(() => expect(element.querySelector('[data-preview-selected]')?.textContent).toBe('Go'));
  await userEvent.click(screen.getByRole('button', { name: 'Go' }));
  expect(posted).toHaveBeenLastCalledWith({ platform: 'select', keys: ['r', 'g', 'c'] }, origin);
  await userEvent.click(screen.getByText('Shared'));
  expect(posted).toHaveBeenLastCalledWith({ platform: 'select', keys: ['r', 'v'] }, origin);

  send({ platform: 'show', item: draft('Mended') });
  await screen.findByText('Mended');
  expect(element.textContent).not.toMatch(/Ran|Intruder/);
  expect(content.findEntries).toHaveBeenCalledTimes(1);
});

// Last, since React hands the server's error to whichever root commits next.
test('an item that crashed on the server is a placeholder in the browser too, and is reported', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const onError = vi.fn();
  const { element } = hydrate([{ _type: 'test.fragile' }, card('Sibling')], { onError });
  await waitFor(() => expect(onError).toHaveBeenCalledWith(new Error('Broken'), { _type: 'test.fragile' }));
  expect(element.textContent).toMatch(/could not be shown.*Sibling/);
});
