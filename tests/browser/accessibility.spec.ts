import type { Page } from '@playwright/test';
import { expectAccessibleEverywhere as check } from './support/accessibility';
import {
  button,
  change,
  combobox,
  create,
  link,
  quote,
  region,
  remove,
  switchLanguage,
  textbox,
  titles,
  update,
} from './support/content';
import { expect, signedInTest as test } from './support/fixtures';
import { visit } from './support/navigation';

const longTitle = 'A title that goes on for much longer than any column, heading or narrow screen has room for';

const loaded = (page: Page) =>
  expect(page.locator('[aria-busy="true"], [role="status"][aria-label="Loading"]')).toHaveCount(0);

test('lists, detail pages and widgets have no serious violation and fit the width', async ({ page, host }) => {
  const site = await create(host, 'FacilitiesLocation', { name: longTitle, kind: 'SITE' });
  const location = await create(host, 'FacilitiesLocation', { name: longTitle, parent: site });
  const id = await create(host, 'FacilitiesEquipment', {
    name: longTitle,
    tag: 'EQ-6001',
    location,
    notes: longTitle,
  });
  await update(host, 'FacilitiesEquipment', id, { status: 'OUT_OF_ORDER' });
  await create(host, 'FacilitiesMaintenance', { task: longTitle, equipment: id, dueOn: '2020-01-01' });
  // The time that axe takes grows with the number of rows.
  const equipment = 'content/facilities/equipment';
  const few = 'filter=name:contains:er';

  await page.goto('.');
  await expect(page.locator('.recharts-sector').first()).toBeVisible();
  await expect(region(page, 'Recently changed entries')).toBeVisible();
  await loaded(page);
  await check(page, 'home');

  await visit(page, `${equipment}?${few}&summary=status&measure=price`);
  await page.getByRole('checkbox', { name: `Select ${longTitle}` }).check();
  await expect(page.getByRole('columnheader', { name: 'Average' })).toBeVisible();
  await button(page, 'Filter').click();
  await expect(button(page, 'Add filter')).toBeVisible();
  await check(page, 'table, with a summary, a selection and a filter');
  await page.keyboard.press('Escape');

  await visit(page, `${equipment}?${few}&layout=cards`);
  await expect(page.getByRole('article', { name: longTitle })).toBeVisible();
  await button(page, 'Help').click();
  await check(page, 'cards, with help');
  await page.keyboard.press('Escape');

  await visit(page, `${equipment}?${few}&layout=board`);
  await expect(button(page, `Move ${longTitle}`)).toBeVisible();
  await loaded(page);
  await check(page, 'board');

  await visit(page, `${equipment}/${id}/view`);
  await expect(region(page, 'Maintenance jobs').getByRole('article')).toBeVisible();
  await expect(page.getByRole('alert')).toBeVisible();
  await check(page, 'detail page');

  await visit(page, 'content/facilities/locations');
  await expect(button(page.getByRole('treegrid'), 'Name')).toBeVisible();
  await expect(page.getByText(/entr(y|ies) inside/).first()).toBeAttached();
  await check(page, 'tree');

  await visit(page, 'content/facilities/locations?layout=table&q=ground');
  await titles(page).getByText('Ground floor').click();
  await expect(page.getByLabel('Floor plan', { exact: true })).toContainText('Workshop');
  await check(page, 'floor plan');

  await visit(page, 'content/facilities/suppliers?q=nobody');
  await expect(button(page, 'Show all')).toBeVisible();
  await check(page, 'empty list');

  await visit(page, 'content/facilities/staff/new');
  await button(page, 'Next').click();
  await expect(textbox(page, 'First name')).toHaveAttribute('aria-invalid', 'true');
  await check(page, 'step form');
});

test('so do the editor, history, languages, merging, scheduling and the trash', async ({ page, host }) => {
  const type = 'ShowcaseSpecimen';
  const other = await create(host, type, { title: longTitle }, true);
  const nested = { _key: 'n', showcaseColumns: { items: [{ showcaseQuote: { text: longTitle } }] } };
  const sections = [quote('a', 'Low tide at noon'), quote('b', 'Calm water'), nested];
  const values = {
    count: 3,
    tags: ['sea', 'sand'],
    scores: [1],
    address: { city: 'Bergen' },
    parent: other,
    related: [other],
  };
  const id = await create(host, type, { title: longTitle, sections, ...values });
  await create(host, type, { title: 'Dependant', parent: id });
  await remove(host, type, await create(host, type, { title: longTitle }, true));
  const rearranged = [{ _key: 'n' }, quote('a', 'High tide at noon'), quote('d', 'Wind')];
  await update(host, type, id, { count: 4, tags: ['sea', 'rock'], sections: rearranged });

  await page.goto(`content/showcase/specimens/${id}?version=2`);
  await expect(change(page, 'Count')).toBeVisible();
  await check(page, 'comparison');
  await button(page, 'Back to the form').click();

  await button(page, 'Publish').click();
  await expect(textbox(page, 'Street')).toHaveAttribute('aria-invalid', 'true');
  await switchLanguage(page, 'German');
  await textbox(page, 'Notes').fill('Checked at the harbour');
  await update(host, type, id, { notes: 'Checked at the pier', count: 5 });
  await expect(button(page, 'Review and merge')).toBeVisible();
  await check(page, 'editor, translating, with errors and a newer version');

  await button(page, 'Review and merge').click();
  await page.getByRole('radio', { name: 'Mine' }).check();
  await check(page, 'merge');
  await button(page, 'Discard my changes').click();

  await button(page, 'Schedule publishing').click();
  await textbox(page, 'Date and time').fill('2099-01-01T09:00');
  await check(page, 'schedule');
  await button(page, 'Cancel').click();

  await button(page, 'Delete').click();
  await expect(page.getByText('Forbids deleting', { exact: true })).toBeVisible();
  await check(page, 'forbidden delete');
  await page.keyboard.press('Escape');

  await visit(page, 'content/showcase/specimens/trash');
  await expect(button(page, 'Empty trash')).toBeVisible();
  await check(page, 'trash');
});

test('so do the palette, the pages for access, and signing in', async ({ page, context }) => {
  await page.goto('api-keys');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('API keys');
  await loaded(page);
  await check(page, 'API keys');

  await page.keyboard.press('ControlOrMeta+k');
  await expect(combobox(page, 'Search or jump to')).toBeFocused();
  await check(page, 'command palette');
  await page.keyboard.press('Escape');

  await visit(page, 'roles');
  await link(page, 'Editor').click();
  await expect(button(page, 'Save role')).toBeVisible();
  await check(page, 'role');
  await button(page, 'Fields of Posts: All').click();
  await expect(page.getByRole('radio', { name: 'Title: Full' })).toBeChecked();
  await check(page, 'field permissions');
  await page.keyboard.press('Escape');

  await visit(page, 'users');
  await expect(region(page, 'Users')).toBeVisible();
  await check(page, 'users');
  await button(page, 'New user').click();
  await expect(textbox(page, 'Name')).toBeFocused();
  await check(page, 'new user');

  await context.clearCookies();
  await page.reload();
  await expect(button(page, 'Sign in')).toBeVisible();
  await check(page, 'sign-in');
});
