import type { FormDefinition } from '@platform-cms/core';
import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import {
  button,
  choose,
  combobox,
  create,
  link,
  openEntryId,
  quote,
  save,
  statusPanel,
  switchLanguage,
  textbox,
  update,
} from './support/content';
import { expect, signedInTest as test } from './support/fixtures';
import type { Host } from './support/host';
import { visit } from './support/navigation';

const specimen = 'ShowcaseSpecimen';

const dialog = (page: Page, name: string) => page.getByRole('dialog', { name });
const recovered = (page: Page) => page.getByText('Your unsaved changes are back');
const kept = (page: Page) => page.evaluate(() => JSON.stringify(localStorage));

async function runAction(page: Page, name: string) {
  await button(page, 'More actions').click();
  await page.getByRole('menuitem', { name }).click();
}

/** For a type without drafts. */
async function createLive(host: Host, type: string, data: object) {
  const mutation = `mutation($data: ${type}Input!) { entry: create${type}(data: $data) { id } }`;
  return (await host.admin<{ entry: { id: string } }>(mutation, { data })).entry.id;
}

test('unsaved text outlives a reload in every language, also when someone else has saved', async ({ page, host }) => {
  const id = await create(host, specimen, { title: 'Interrupted', notes: 'First', sections: [quote('a', 'One')] });
  page.on('dialog', (question) => question.accept());
  await page.goto(`content/showcase/specimens/${id}?locale=de`);
  await textbox(page, 'Text').fill('Eins');
  await switchLanguage(page, 'English');
  await textbox(page, 'Notes').fill('Mine');
  await update(host, specimen, id, { count: 7 });
  await page.reload();
  await expect(page.getByRole('status').filter({ has: recovered(page) })).toContainText('has been saved since');
  await expect(textbox(page, 'Notes')).toHaveValue('Mine');
  await expect(textbox(page, 'Count')).toHaveValue('7');

  await update(host, specimen, id, { notes: 'Theirs' });
  await page.reload();
  await button(page, 'Review and merge').click();
  await page.getByRole('radio', { name: 'Mine' }).check();
  await save(page, 'Merge and save');
  await expect(recovered(page)).toBeHidden();
  expect(await kept(page)).not.toContain('Eins');
  const german = `{ entry: showcaseSpecimen(id: "${id}", stage: DRAFT, locale: "de") {
    notes count sections { ... on ShowcaseQuote { text } }
  } }`;
  expect(await host.admin(german)).toEqual({ entry: { notes: 'Mine', count: 7, sections: [{ text: 'Eins' }] } });

  await visit(page, 'content/showcase/surveys/new');
  await page.getByLabel(/^Password( \*)?$/).fill('Sunny-day7');
  await textbox(page, 'User name').fill('halfway');
  await page.reload();
  await expect(textbox(page, 'User name')).toHaveValue('halfway');
  expect(await kept(page)).not.toContain('Sunny');
  await button(page, 'Discard changes').click();
  await expect(textbox(page, 'User name')).toHaveValue('');
  expect(await kept(page)).not.toContain('halfway');
});

test('a copy is stored only when it is saved, with its translations and a reference made in place', async ({
  page,
  host,
}) => {
  const id = await create(host, 'BlogPost', { title: 'Ebb and flow', excerpt: 'Twice a day' });
  await update(host, 'BlogPost', id, { title: 'Ebbe und Flut' }, 'de');
  const posts = () =>
    host.admin(`{ posts: blogPosts(where: { excerpt: { eq: "Twice a day" } }, stage: DRAFT) { totalCount } }`);
  await page.goto(`content/blog/posts/${id}`);
  await runAction(page, 'Duplicate');
  await expect(page.getByRole('note')).toContainText(/A copy of “Ebb and flow”.*Slug must be unique/);
  await expect(textbox(page, 'Slug')).toHaveValue('');
  await textbox(page, 'Title').fill('Flow and ebb');

  await combobox(page, 'Author').fill('Harbour master');
  await page.getByRole('option', { name: 'Create “Harbour master”' }).click();
  const newAuthor = dialog(page, 'New Author');
  await expect(textbox(newAuthor, 'Name')).toHaveValue('Harbour master');
  await newAuthor.getByRole('checkbox', { name: 'Publish at once' }).check();
  await textbox(newAuthor, 'Name').fill('');
  await page.keyboard.press('Enter');
  await expect(textbox(newAuthor, 'Name')).toHaveAccessibleDescription(/required/);
  await expectAccessible(page, 'creating in place');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Keep editing')).toBeFocused();
  await page.keyboard.press('Escape');
  await textbox(newAuthor, 'Name').fill('Harbour pilot');
  await button(newAuthor, 'Create and choose').click();
  await expect(combobox(page, 'Author')).toHaveValue('Harbour pilot');
  await expect(combobox(page, 'Author')).toBeFocused();
  expect(await posts()).toEqual({ posts: { totalCount: 1 } });

  await save(page, 'Publish');
  await expect(page).not.toHaveURL(/from=/);
  const copy = `{ copy: blogPost(id: "${openEntryId(page)}", locale: "de") { title slug excerpt author { name } } }`;
  expect(await host.anonymous(copy)).toEqual({
    copy: { title: 'Ebbe und Flut', slug: 'flow-and-ebb', excerpt: 'Twice a day', author: { name: 'Harbour pilot' } },
  });
});

test("the editor follows a type's scopes, hooks, field events and actions", async ({ page, host }) => {
  const location = await createLive(host, 'FacilitiesLocation', { name: 'Boat shed' });
  await page.goto(`content/facilities/equipment/new?set.location=${location}&set.price=120.5`);
  await expect(textbox(page, 'Tag')).toHaveValue(/^EQ-\d{4}$/);
  await expect(combobox(page, 'Location')).toHaveValue('Boat shed');
  await expect(combobox(page, 'Status')).toBeHidden();
  await expect(page.getByText('Unsaved changes')).toBeHidden();
  await expect(page.getByRole('region', { name: 'Help' })).toBeVisible();
  await textbox(page, 'Name').fill('Winch');
  await save(page, 'Save');

  await expect(combobox(page, 'Status')).toHaveValue('Operational');
  await expect(textbox(page, 'Tag')).toBeHidden();
  await expect(textbox(page, 'Price')).toHaveValue(/^120\.50?$/);
  await expect(button(page, 'Delete')).toBeDisabled();
  await expect(link(page, 'View details')).toHaveAttribute('href', /\/view$/);
  await choose(page, 'Status', 'Out of order');
  await expect(page.locator('[data-field=notes]')).toHaveAttribute('data-tone', 'warning');
  await choose(page, 'Status', 'Operational');
  await textbox(page, 'Notes').fill('It squeaks');

  await runAction(page, 'Schedule maintenance');
  await button(page, 'Save and continue').click();
  await textbox(page, 'Task').fill('Oil it');
  await page.keyboard.press('Enter');
  await expect(combobox(page, 'Status')).toHaveValue('Maintenance');
  await expect(textbox(page, 'Notes')).toHaveValue('It squeaks');
  await button(page, 'Finish maintenance').click();
  await expect(combobox(page, 'Status')).toHaveValue('Operational');
  await expect(page.getByText('saved this while')).toBeHidden();
});

test("a reference is made through its type's own input form, and a missing renderer breaks nothing", async ({
  page,
}) => {
  // No sample refers to the staff or names a renderer that is not there, so one form is altered on its way.
  await page.route('**/graphql', async (route) => {
    if (route.request().postDataJSON().variables?.name !== 'facilities.maintenance') return route.fallback();
    const { form }: { form: FormDefinition } = (await (await route.fetch()).json()).data;
    const changes: Record<string, object> = {
      equipment: { target: 'facilities.staff' },
      task: { renderer: 'gone.stars' },
    };
    const fields = form.fields.map((field) => ({ ...field, ...changes[field.name] }));
    const layout = [{ kind: 'section', renderer: 'gone.box', children: form.layout }];
    await route.fulfill({ json: { data: { form: { ...form, fields, layout } } } });
  });
  await page.goto('content/facilities/maintenance/new');
  await expect(page.getByRole('note')).toHaveText([/gone.box is not installed/, /gone.stars is not installed/]);
  await textbox(page, 'Task').fill('Still editable');

  await combobox(page, 'Equipment').fill('Zed');
  await page.getByRole('option', { name: 'Create “Zed”' }).click();
  await textbox(page, 'Last name').fill('Zulu');
  // Leaving the name enters the required email, in time for the click that left it.
  await button(page, 'Next').click();
  await choose(page, 'Department', 'New Department');
  await textbox(dialog(page, 'New Department'), 'Name').fill('Docks');
  await page.keyboard.press('Enter');
  await expect(combobox(page, 'Department')).toHaveValue('Docks');
  await button(page, 'Next').click();
  await page.getByRole('dialog').locator('[type=submit]').filter({ hasNotText: 'Next' }).click();
  await expect(combobox(page, 'Equipment')).toHaveValue('Zed Zulu');
  await expect(textbox(page, 'Task')).toHaveValue('Still editable');
});

test("in German, another store's entry is merged after a conflict, and deleted for good", async ({ page, host }) => {
  const id = await createLive(host, 'FacilitiesSupplier', { name: 'Rope works', city: 'Hull' });
  const stored = () => host.admin(`{ supplier: facilitiesSupplier(id: "${id}") { name city } }`);
  await page.goto(`content/facilities/suppliers/${id}`);
  await page.getByRole('button', { name: /Account/ }).click();
  await page.getByRole('menuitem', { name: 'Deutsch' }).click();
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(link(page.getByRole('main'), 'Lieferanten')).toBeVisible();
  await expect(statusPanel(page).getByRole('heading')).toHaveText(['Status']);

  await textbox(page, 'Name').fill('');
  await button(page, 'Speichern').click();
  await expect(page.getByRole('alert')).toContainText(/Nicht gespeichert.*Name ist/);
  await textbox(page, 'Name').fill('Seilerei');
  await update(host, 'FacilitiesSupplier', id, { city: 'Kiel' });
  await button(page, 'Speichern').click();
  await button(page, 'Prüfen und zusammenführen').click();
  await expect(page.getByRole('region', { name: 'Von jemand anderem geändert' })).toContainText('Kiel');
  await save(page, 'Zusammenführen und speichern');
  expect(await stored()).toEqual({ supplier: { name: 'Seilerei', city: 'Kiel' } });

  await button(page, 'Löschen').click();
  await expect(dialog(page, 'Endgültig löschen?')).toContainText('keinen Papierkorb');
  await button(page, 'Endgültig löschen').click();
  await expect(page).toHaveURL(/suppliers$/);
  expect(await stored()).toEqual({ supplier: null });
});
