import type { Page } from '@playwright/test';
import { expectAccessible, expectAccessibleEverywhere } from './support/accessibility';
import { button, choose, create, link, openEntryId, remove, save, sidebar, textbox } from './support/content';
import { locationId, signInAsTechnician, facilitiesTest as test } from './support/facilities';
import { expect } from './support/fixtures';
import { visit } from './support/navigation';

const heading = (page: Page) => page.getByRole('heading', { level: 1 });
const plan = (page: Page) => page.getByRole('region', { name: 'Floor plan' });
const floors = (page: Page) => page.getByRole('navigation', { name: 'Floors' });

test("a feature's colour field is picked, checked and filtered", async ({ page, host }) => {
  await page.goto('content/facilities/locations/new');
  await textbox(page, 'Name').fill('Paint shop');
  await page.getByPlaceholder('#rrggbb').fill('pinkish');
  await button(page, 'Save').click();
  await expect(textbox(page, 'Colour')).toHaveAccessibleDescription(/six hex digits/);
  await expectAccessible(page, 'colour editor');
  await page.getByRole('radio', { name: 'Pink' }).check();
  await expect(textbox(page, 'Colour')).toHaveValue('#e64980');
  await save(page, 'Save');
  const id = openEntryId(page);

  await visit(page, 'content/facilities/locations?layout=table');
  await button(page, 'Filter').click();
  await choose(page, 'Field', 'Colour');
  await page.getByRole('radio', { name: 'Pink' }).check();
  await button(page, 'Add filter').click();
  await expect(page.locator('tbody tr')).toHaveText([/Paint shop.*Pink/]);
  await remove(host, 'FacilitiesLocation', id);
});

test('the floor plans are a page for those who may read locations, and a refusal for others', async ({
  page,
  host,
}) => {
  await page.goto('pages/facilities/plans');
  await floors(page).getByRole('link', { name: 'Ground floor' }).click();
  await expect(page).toHaveURL(new RegExp(`plans/${await locationId(host, 'Ground floor')}$`));
  await expect(plan(page).getByRole('link', { name: 'Workshop', exact: true })).toContainText('98 m²');
  await expect(plan(page).getByRole('link', { name: 'Lathe' })).toBeVisible();
  await expectAccessibleEverywhere(page, 'floor plan');
  await plan(page).getByRole('link', { name: 'Lathe' }).click();
  await expect(heading(page)).toHaveText('Lathe');

  await signInAsTechnician(page, host);
  await page.goto('.');
  await link(sidebar(page), 'Floor plans').click();
  await plan(page).getByRole('link', { name: 'Centrifuge' }).click();
  await expect(heading(page)).toHaveText('Centrifuge');

  const outsider = { email: 'outsider@example.com', password: 'a third long password' };
  await host.admin(
    `mutation($email: String!, $password: String!) {
      saveRole(name: "outsider", title: "Outsider", permissions: []) { name }
      createUser(email: $email, name: "Otto Outsider", role: "outsider", password: $password) { id }
    }`,
    outsider,
  );
  const headers = { 'X-Platform-Csrf': '1' };
  await page.context().clearCookies();
  await expect(await page.request.post(`${host.url}/auth/sign-in`, { headers, data: outsider })).toBeOK();
  await page.goto('pages/facilities/plans');
  await expect(page.getByText('Your role cannot open this page.')).toBeVisible();
  await expect(link(sidebar(page), 'Floor plans')).toBeHidden();
  const data = { query: '{ facilitiesLocations { totalCount } }' };
  const answer = await (await page.request.post(`${host.url}/graphql`, { headers, data })).json();
  expect(answer.errors[0].extensions.code).toBe('FORBIDDEN');
});

test('modules that fail, and components that crash or are missing, leave the rest working', async ({ page, host }) => {
  const logged: string[] = [];
  page.on('console', (message) => logged.push(message.text()));
  const crashed = 'The extension showcase.crashing ran into an error.';
  await create(host, 'ShowcaseGadget', { name: 'Sextant', tint: 'copper' }, true);

  await page.goto('content/showcase/gadgets?q=sextant');
  const cell = page.getByRole('cell', { name: 'copper' });
  await expect(cell.getByRole('img', { name: crashed })).toBeVisible();
  for (const failed of ['throwing', 'unloadable']) {
    await expect.poll(() => logged).toContainEqual(expect.stringMatching(`${failed}.admin.js.* failed`));
  }

  await test.step('a module that works uses the shared React and the services', async () => {
    await visit(page, 'pages/showcase/echo/Brass%20bell?greeting=Ahoy');
    await expect(page.getByText('Ahoy, Brass bell (en)')).toBeVisible();
    await button(page, 'Make it').click();
    await expect(page.getByText('Made Brass bell')).toBeVisible();
    await button(page, 'Open it').click();
    await expect(heading(page)).toHaveText('Brass bell');
  });

  await expect(page.getByRole('note')).toHaveText(crashed);
  await textbox(page, 'Tint').fill('golden');
  await save(page, 'Save');

  await visit(page, 'pages/showcase/crashing');
  await expect(page.getByRole('note')).toContainText('pages/showcase/crashing ran into an error');
  await visit(page, 'content/showcase/gadgets/dashboard');
  await expect(page.getByRole('note')).toContainText(crashed);
  await visit(page, 'content/showcase/gadgets?layout=absent');
  await expect(page.getByRole('note')).toContainText('showcase.absent is not installed');
  await expectAccessible(page, 'placeholder');
  await link(page, 'Table').click();
  await expect(page.getByRole('row', { name: 'Brass bell' })).toContainText('golden');
});
