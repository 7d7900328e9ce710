import { expect, type Locator, type Page, type Request } from '@playwright/test';
import type { Host } from './host';

type Scope = Page | Locator;

export const textbox = (scope: Scope, name: string) => scope.getByRole('textbox', { name, exact: true });
export const combobox = (scope: Scope, name: string) => scope.getByRole('combobox', { name, exact: true });
export const button = (scope: Scope, name: string) => scope.getByRole('button', { name, exact: true });
export const link = (scope: Scope, name: string) => scope.getByRole('link', { name, exact: true });
export const group = (scope: Scope, name: string) => scope.getByRole('group', { name, exact: true });
export const statusPanel = (page: Page) => page.getByRole('complementary', { name: 'Status' });
export const sidebar = (page: Page) => page.getByRole('navigation', { name: 'Main' });

export const region = (scope: Scope, name: string) => scope.getByRole('region', { name, exact: true });
export const layoutTabs = (page: Page) => page.getByRole('navigation', { name: 'Layouts' });

/** The link of each row in a table or a tree. A row's other links are references. */
export const titles = (page: Page) => page.locator('tbody td:nth-child(1 of :has(a)) a');

export async function chooseFromMenu(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

export async function choose(page: Page, label: string, option: string) {
  await combobox(page, label).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

/** Searches in a reference picker and takes the entry with this title. */
export async function pick(page: Page, label: string, title: string) {
  await combobox(page, label).fill(title);
  // The best match is selected once the results are those for the typed text.
  await page.getByRole('option', { name: title }).and(page.locator('[data-combobox-selected]')).click();
}

export async function addBlock(page: Page, list: Locator, block: string) {
  await button(list, 'Add block').last().click();
  await page.getByRole('option', { name: block }).first().click();
}

/** Presses a button that stores the entry, and waits until the page has taken in the answer. */
export async function save(page: Page, action = 'Save draft') {
  const answer = page.waitForResponse((response) => /"mutation /.test(response.request().postData() ?? ''));
  await button(page, action).click();
  expect(await (await answer).json()).not.toHaveProperty('errors');
  await expect(page.getByText('Unsaved changes')).toBeHidden();
  await expect(page.locator('[data-loading]')).toHaveCount(0);
  await expect(page).not.toHaveURL(/\/new$/);
}

export const openEntryId = (page: Page) => new URL(page.url()).pathname.split('/').at(-1) ?? '';

/** Creates an entry through the API. `type` is its GraphQL name. */
export async function create(host: Host, type: string, data: object, publish = false): Promise<string> {
  const { entry } = await host.admin<{ entry: { id: string } }>(
    `mutation($data: ${type}Input!) { entry: create${type}(data: $data, publish: ${publish}) { id } }`,
    { data },
  );
  return entry.id;
}

export async function readSpecimen(host: Host, id: string, selection: string) {
  const query = `query($id: ID!) { entry: showcaseSpecimen(id: $id, stage: DRAFT) { ${selection} } }`;
  return (await host.admin<{ entry: Record<string, unknown> | null }>(query, { id })).entry;
}

export async function update(host: Host, type: string, id: string, data: object, locale?: string) {
  await host.admin(
    `mutation($id: ID!, $data: ${type}Input!, $locale: String) {
      update${type}(id: $id, data: $data, locale: $locale) { id }
    }`,
    { id, data, locale },
  );
}

export async function remove(host: Host, type: string, id: string) {
  await host.admin(`mutation($id: ID!) { delete${type}(id: $id) }`, { id });
}

export const quote = (key: string, text: string) => ({ _key: key, showcaseQuote: { text } });

/** One field or block of a comparison. */
export const change = (scope: Scope, name: string) => scope.getByRole('listitem', { name, exact: true });

export async function switchLanguage(page: Page, name: string) {
  await page.getByRole('button', { name: /^Language/ }).click();
  await page.getByRole('menuitem', { name }).click();
  await expect(button(page, `Language: ${name}`)).toBeVisible();
}

export const isStream = (request: Request) => request.headers().accept === 'text/event-stream';

/** Refuses every subscription, as a proxy that cannot stream would. */
export const withoutLiveChanges = (page: Page) =>
  page.route('**/graphql', (route) => (isStream(route.request()) ? route.abort() : route.fallback()));
