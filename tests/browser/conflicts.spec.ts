import type { Page } from '@playwright/test';
import { signIn } from './support/accounts';
import {
  button,
  change,
  create,
  isStream,
  link,
  readSpecimen,
  remove,
  save,
  sidebar,
  textbox,
  update,
  withoutLiveChanges,
} from './support/content';
import { expect, signedInTest as test } from './support/fixtures';

const type = 'ShowcaseSpecimen';

test('the second of two editors stores nothing, keeps their text and merges by field', async ({
  page,
  browser,
  host,
}) => {
  const colleague = { name: 'Second editor', email: 'second@example.com', password: 'another long password' };
  await host.admin(
    `mutation($name: String!, $email: String!, $password: String!) {
      createUser(name: $name, email: $email, password: $password, role: "editor") { id }
    }`,
    colleague,
  );
  const id = await create(host, type, { title: 'Contested', notes: 'First notes' });
  const address = `content/showcase/specimens/${id}`;
  await withoutLiveChanges(page);
  await page.goto(address);
  await textbox(page, 'Title').fill('My title');
  await textbox(page, 'Notes').fill('My notes');
  await textbox(page, 'Phone').fill('555 0100');

  const otherBrowser = await browser.newContext({ storageState: { cookies: [], origins: [] } });
  const other = await otherBrowser.newPage();
  await other.goto(address);
  await signIn(other, colleague);
  await textbox(other, 'Title').fill('Their title');
  await textbox(other, 'Notes').fill('Their notes');
  await textbox(other, 'Count').fill('7');
  await save(other);

  // Signing out leaves no unsaved text in the browser.
  const kept = () => other.evaluate(() => JSON.stringify(localStorage));
  await textbox(other, 'Notes').fill('Never saved');
  await expect.poll(kept).toContain('Never saved');
  other.on('dialog', (question) => question.accept());
  await other.getByRole('button', { name: /Account/ }).click();
  await other.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(button(other, 'Sign in')).toBeVisible();
  expect(await kept()).not.toContain('Never saved');
  await otherBrowser.close();

  await button(page, 'Save draft').click();
  await expect(page.getByRole('alert').filter({ hasText: 'Second editor saved this' })).toBeFocused();
  await expect(textbox(page, 'Notes')).toHaveValue('My notes');
  const stored = () => readSpecimen(host, id, 'title notes phone count');
  expect(await stored()).toEqual({ title: 'Their title', notes: 'Their notes', phone: null, count: 7 });

  await button(page, 'Review and merge').click();
  const choice = (field: string, name: string) =>
    page.getByRole('radiogroup', { name: field }).getByRole('radio', { name });
  await expect(change(page.getByRole('region', { name: 'Changed by Second editor' }), 'Count')).toContainText('7');
  await expect(choice('Notes', 'Theirs')).toHaveAccessibleDescription(/Their\s+notes/);
  await choice('Title', 'Theirs').check();
  await expect(button(page, 'Merge and save')).toBeDisabled();
  await choice('Notes', 'Mine').check();
  await save(page, 'Merge and save');

  expect(await stored()).toEqual({ title: 'Their title', notes: 'My notes', phone: '555 0100', count: 7 });
  await expect(textbox(page, 'Title')).toHaveValue('Their title');
  await expect(page.getByText('saved this while')).toBeHidden();
});

function countStreams(page: Page) {
  const open = new Set<unknown>();
  page.on('request', (request) => isStream(request) && open.add(request));
  page.on('requestfailed', (request) => open.delete(request));
  page.on('requestfinished', (request) => open.delete(request));
  return () => open.size;
}

const setVisibility = (page: Page, value: DocumentVisibilityState) =>
  page.evaluate((value) => {
    Object.defineProperty(document, 'visibilityState', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, value);

test('an open entry hears of other people’s changes, over one connection that it gives back', async ({
  page,
  host,
}) => {
  const id = await create(host, type, { title: 'Watched' });
  const streams = countStreams(page);
  const news = page.getByText('saved this while you had it open');
  // The first stream ends as it does when the server shuts down.
  let ended = false;
  await page.route('**/graphql', (route) => {
    if (ended || !isStream(route.request())) return route.fallback();
    ended = true;
    return route.fulfill({ contentType: 'text/event-stream', body: 'event: complete\ndata:\n\n' });
  });
  await page.goto(`content/showcase/specimens/${id}`);
  await textbox(page, 'Notes').fill('My own save is no news');
  await save(page);
  await expect(page.getByRole('link', { name: 'Version 2' })).toBeVisible();
  await expect(news).toBeHidden();
  await expect.poll(streams).toBe(1);

  await textbox(page, 'Notes').focus();
  await update(host, type, id, { count: 1 });
  await expect(news).toBeVisible();
  await expect(textbox(page, 'Notes')).toBeFocused();
  await button(page, 'Review changes').click();
  await button(page, 'Load this version').click();
  await expect(textbox(page, 'Count')).toHaveValue('1');
  await expect(news).toBeHidden();

  await setVisibility(page, 'hidden');
  await expect.poll(streams).toBe(0);
  await remove(host, type, id);
  await setVisibility(page, 'visible');
  await expect(page.getByText('This entry is no longer available')).toBeVisible();
  await expect.poll(streams).toBe(1);

  await link(sidebar(page), 'Roles').click();
  await expect.poll(streams).toBe(0);
});
