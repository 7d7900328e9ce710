import { readFile } from 'node:fs/promises';
import type { Page, Request } from '@playwright/test';
import { expectAccessible, expectAccessibleEverywhere } from './support/accessibility';
import { button, combobox, create, link, openEntryId, remove, textbox, update } from './support/content';
import { locationId, facilitiesTest as test } from './support/facilities';
import { expect } from './support/fixtures';
import { visit } from './support/navigation';

const dialog = (page: Page) => page.getByRole('dialog');
const heading = (page: Page) => page.getByRole('heading', { level: 1 });
const row = (page: Page, name: string) => page.getByRole('row', { name });
const menuItem = (page: Page, name: string) => page.getByRole('menuitem', { name, exact: true });
const selectionBar = (page: Page) => page.getByRole('region', { name: 'Selection' });
const selectPage = (page: Page) => page.getByRole('checkbox', { name: 'Select this page' }).check();
const outcomes = (page: Page, name: 'Done' | 'Not done') =>
  dialog(page).getByRole('list', { name, exact: true }).getByRole('listitem');
const isAction = (request: Request) => request.postData()?.includes('mutation RunAction') ?? false;

async function runInRow(page: Page, title: string, action: string) {
  await button(page, `Actions for ${title}`).click();
  await menuItem(page, action).click();
}

async function downloaded(page: Page, start: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return { name: download.suggestedFilename(), text: await readFile(await download.path(), 'utf8') };
}

test('an administrator runs each kind of action, with each kind of result', async ({ page, host, addEquipment }) => {
  const saw = await addEquipment({ name: 'Quarry saw', location: await locationId(host, 'Store') });
  await addEquipment({ name: 'Quarry winch', status: 'RETIRED' });
  await page.goto('content/facilities/equipment?q=quarry');

  await test.step('a dialog, and the focus comes back', async () => {
    await runInRow(page, 'Quarry saw', 'QR code');
    await expect(dialog(page).getByRole('img', { name: 'Quarry saw' })).not.toHaveJSProperty('naturalWidth', 0);
    await button(page, 'Done').click();
    await expect(button(page, 'Actions for Quarry saw')).toBeFocused();
  });

  await test.step('a prefilled input that outlives Escape and a refusal, and a message', async () => {
    await runInRow(page, 'Quarry saw', 'Schedule maintenance');
    await expect(textbox(page, 'Due on')).not.toBeEmpty();
    await expect(textbox(page, 'Task')).toBeFocused();
    await page.keyboard.type('Sharpen the blade');
    await page.keyboard.press('Escape');
    await expectAccessible(page, 'input dialog');
    await button(page, 'Keep editing').click();

    await update(host, 'FacilitiesEquipment', saw, { status: 'OUT_OF_ORDER' });
    await button(dialog(page), 'Schedule maintenance').click();
    await expect(dialog(page).getByRole('alert')).toContainText('is not available for this entry');
    await expect(textbox(page, 'Task')).toHaveValue('Sharpen the blade');
    await update(host, 'FacilitiesEquipment', saw, { status: 'OPERATIONAL' });
    await button(dialog(page), 'Schedule maintenance').click();
    await expect(page.getByText('Maintenance is scheduled for')).toBeVisible();
    await expect(row(page, 'Quarry saw')).toContainText('Maintenance');
  });

  await test.step('what is disabled, the API refuses; and a reload', async () => {
    await button(page, 'Actions for Quarry saw').click();
    await expect(menuItem(page, 'Schedule maintenance')).toBeDisabled();
    await expect(menuItem(page, 'Delete')).toBeDisabled();
    const again = `mutation($id: ID!) {
      scheduleMaintenanceFacilitiesEquipment(id: $id, input: { dueOn: "2099-01-01", task: "Again" }) { id }
    }`;
    await expect(host.admin(again, { id: saw })).rejects.toThrow('is not available for this entry');
    await expect(remove(host, 'FacilitiesEquipment', saw)).rejects.toThrow('is not available for this entry');
    await menuItem(page, 'Finish maintenance').click();
    await expect(row(page, 'Quarry saw')).toContainText('Operational');
  });

  await test.step('downloads, for what the list matches and for a selection', async () => {
    const report = await downloaded(page, () => button(page, 'Report').click());
    expect(report.name).toBe('inspections.html');
    expect(report.text.match(/<tr>/g)).toHaveLength(2);

    await page.getByRole('checkbox', { name: 'Select Quarry winch' }).check();
    const labels = await downloaded(page, () => button(selectionBar(page), 'Labels').click());
    expect(labels.text.match(/Quarry \w+/g)).toEqual(['Quarry winch']);
    await expect(selectionBar(page)).toBeHidden();
  });

  await test.step('a bulk input with a confirmation, which one entry rules out', async () => {
    await selectPage(page);
    await button(selectionBar(page), 'Assign to location').click();
    await expect(dialog(page)).toContainText('2 entries selected');
    await expect(dialog(page)).toContainText('recorded in its new location at once');
    await combobox(page, 'Location').fill('Reception');
    await page.getByRole('option', { name: /^Reception/ }).click();
    await button(dialog(page), 'Assign to location').click();
    await expect(outcomes(page, 'Done')).toHaveText(['Quarry saw']);
    await expect(outcomes(page, 'Not done')).toHaveText([/Quarry winch.*is not available for this entry/]);
    await button(page, 'Done').click();
    await expect(row(page, 'Quarry saw')).toContainText('Reception');
  });

  await test.step('deleting stays on the list, and a navigation leaves it', async () => {
    await runInRow(page, 'Quarry winch', 'Delete');
    await button(page, 'Move to trash').click();
    await expect(row(page, 'Quarry winch')).toBeHidden();
    await expect(page).toHaveURL(/q=quarry/);
    await runInRow(page, 'Quarry saw', 'Show location');
    await expect(heading(page)).toHaveText('Reception');
  });
});

test('a technician gets fewer actions and pages, and the API refuses the rest', async ({
  technicianPage: page,
  technicianApi,
  host,
  addEquipment,
}) => {
  const id = await addEquipment({ name: 'Tidal pump' });
  await addEquipment({ name: 'Tidal gauge', status: 'OUT_OF_ORDER' });
  await page.goto('content/facilities/equipment?q=tidal');

  await selectPage(page);
  await expect(selectionBar(page).getByRole('button')).toHaveText(['Inspect', 'Labels', '']);
  await expect(link(page, 'New Equipment')).toBeHidden();
  await button(selectionBar(page), 'Inspect').click();
  await expect(outcomes(page, 'Done')).toHaveText(['Tidal pump']);
  await expect(outcomes(page, 'Not done')).toHaveText([/Tidal gauge.*cannot pass an inspection/]);
  await button(page, 'Done').click();

  await button(page, 'Actions for Tidal pump').click();
  await expect(page.getByRole('menuitem')).toHaveText([
    'View',
    'Edit',
    'Schedule maintenance',
    'Finish maintenance',
    'QR code',
    'Show location',
    'Inspect',
  ]);
  await menuItem(page, 'View').click();
  await button(page, 'Schedule maintenance').click();
  await textbox(page, 'Task').fill('Replace the seal');
  await page.keyboard.press('Enter');
  await expect(link(page, 'Replace the seal')).toBeVisible();
  await expect(button(page, 'Schedule maintenance')).toBeDisabled();
  await button(page, 'Finish maintenance').click();
  await expect(button(page, 'Schedule maintenance')).toBeEnabled();

  await visit(page, 'content/facilities/staff/new');
  await expect(heading(page)).toHaveText('Not found');
  const store = await locationId(host, 'Store');
  const person = 'firstName: "A", lastName: "B", email: "a@example.com", department: "1"';
  for (const refused of [
    `assignToLocationFacilitiesEquipment(id: "${id}", input: { location: "${store}" }) { id }`,
    `assignToLocationFacilitiesEquipmentList(all: true, input: { location: "${store}" }) { id }`,
    `duplicateFacilitiesEquipment(id: "${id}") { id }`,
    `deleteFacilitiesEquipmentList(ids: ["${id}"]) { id }`,
    `addFacilitiesStaff(input: { ${person} }) { id }`,
  ]) {
    await expect(technicianApi(`mutation { ${refused} }`), refused).rejects.toMatchObject({ code: 'FORBIDDEN' });
  }
});

test('staff are added and edited in three steps, through a form model', async ({ page, host }) => {
  const next = () => button(page, 'Next').click();
  const step = (name: string) => page.getByRole('list', { name: 'Steps' }).getByRole('button', { name }).click();
  await page.goto('content/facilities/staff/new');

  await textbox(page, 'First name').fill('Hana');
  await textbox(page, 'Last name').fill('Sato');
  await page.keyboard.press('Tab');
  await expect(textbox(page, 'Email')).toHaveValue('hana.sato@example.com');
  await page.reload();
  await expect(page.getByText('Your unsaved changes are back')).toBeVisible();
  await next();

  await expect(combobox(page, 'Location')).toBeDisabled();
  await combobox(page, 'Department').click();
  await page.getByRole('option', { name: /^Research/ }).click();
  await combobox(page, 'Location').click();
  await page.getByRole('option', { name: 'Chemistry lab' }).click();
  await combobox(page, 'Department').click();
  await page.getByRole('option', { name: /^IT/ }).click();
  await expect(combobox(page, 'Location')).toBeEmpty();
  await combobox(page, 'Location').click();
  await expect(page.getByRole('option')).toHaveText([/^Help desk/, /^Server room/]);
  await page.getByRole('option', { name: 'Help desk' }).click();
  await expectAccessible(page, 'step form');
  await next();

  // The sample has someone with that address, which only the server knows.
  await button(page, 'Create').click();
  await expect(textbox(page, 'Email')).toHaveAttribute('aria-invalid', 'true');
  await textbox(page, 'Email').fill('hana.sato.2@example.com');
  await step('Access');
  await button(page, 'Create').click();
  await expect(heading(page)).toHaveText('Hana Sato');
  await expect(link(page, 'Help desk')).toBeVisible();

  await link(page, 'Edit').click();
  await expect(textbox(page, 'Last name')).toHaveValue('Sato');
  const id = openEntryId(page);
  await textbox(page, 'Last name').fill('Mori');
  await update(host, 'FacilitiesStaff', id, { phone: '+44 20 7946 0000' });
  await step('Access');
  await page.getByRole('switch', { name: 'Has left' }).check();
  await button(page.getByRole('form'), 'Save').click();
  await expect(page.getByRole('alert')).toContainText('Someone else changed this entry');
  await step('Person');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(heading(page)).toHaveText('Hana Mori');

  const stored = await host.admin('query($id: ID!) { facilitiesStaff(id: $id) { name phone active } }', { id });
  expect(stored).toEqual({ facilitiesStaff: { name: 'Hana Mori', phone: '+44 20 7946 0000', active: false } });
  await remove(host, 'FacilitiesStaff', id);
});

test('an action runs once, says where it broke off, and as a job can be cancelled', async ({ page, host }) => {
  const [bright] = await Promise.all(
    ['Bright', 'Jammed', 'Slow', 'Worn'].map((name) => create(host, 'ShowcaseGadget', { name, tint: 'brass' }, true)),
  );
  await page.goto('content/showcase/gadgets?filter=tint:eq:brass');

  await test.step('one that throws halfway', async () => {
    await selectPage(page);
    await button(selectionBar(page), 'Polish').click();
    await expect(outcomes(page, 'Done')).toHaveText(['Bright']);
    await expect(outcomes(page, 'Not done')).toHaveText([
      /Jammed.*The action failed/,
      /Slow.*Not started/,
      /Worn.*Not started/,
    ]);
    await expectAccessibleEverywhere(page, 'result of a bulk action');
    await button(page, 'Done').click();
    await expect(row(page, 'Bright')).toContainText('Yes');
    await expect(row(page, 'Worn')).toContainText('No');
  });

  await test.step('a job goes on across a reload, until it is cancelled', async () => {
    await selectPage(page);
    await button(selectionBar(page), 'Soak').click();
    await expect(dialog(page).getByRole('progressbar')).toHaveAttribute('aria-valuenow', '50');
    await button(page, 'Keep working').click();
    await page.reload();
    await button(page, 'Background jobs Soak 2 of 4').click();
    await page.getByRole('menuitem', { name: 'Soak' }).click();
    await button(page, 'Cancel the job').click();
    await expect(dialog(page)).toContainText('The job was cancelled');
    await expect(outcomes(page, 'Done')).toHaveText(['Bright', 'Jammed']);
    await expect(outcomes(page, 'Not done')).toHaveText([/Slow.*stopped before/, /Worn.*Cancelled before/]);
    await button(page, 'Done').click();
  });

  await test.step('a double click, whose first answer is lost on the way', async () => {
    const keys: string[] = [];
    await page.route('**/graphql', async (route) => {
      if (!isAction(route.request())) return route.fallback();
      keys.push(route.request().postDataJSON().variables.key);
      if (keys.length > 1) return route.fallback();
      await route.fetch();
      await route.abort();
    });
    await visit(page, `content/showcase/gadgets/${bright}/view`);
    const polish = button(page, 'Polish');

    // The second click comes after the answer, when the button is no longer busy.
    await polish.click();
    await expect(page.getByRole('status').filter({ hasText: 'Polish' })).toBeVisible();
    await polish.dispatchEvent('click', { detail: 2 });
    await expect(polish).not.toHaveAttribute('aria-busy', 'true');
    expect(keys).toEqual([keys[0], keys[0]]);

    await polish.dblclick();
    await expect.poll(() => keys.length).toBeGreaterThan(2);
    await expect(polish).not.toHaveAttribute('aria-busy', 'true');
    expect(keys).toHaveLength(3);
    expect(keys[2]).not.toBe(keys[0]);
  });
});

test('the built-in actions publish, unpublish and delete, in a row and in bulk', async ({ page, host }) => {
  // One more than a page holds, and only their German titles match the search.
  await create(host, 'BlogPost', { title: 'Upland' });
  for (let number = 0; number < 26; number++) {
    const id = await create(host, 'BlogPost', { title: `Fen ${number}` });
    await update(host, 'BlogPost', id, { title: `Marschland ${number}` }, 'de');
  }
  await page.goto('content/blog/posts?q=marschland&sort=title&locale=de');

  await selectPage(page);
  await button(selectionBar(page), 'Publish').click();
  await expect(page.getByRole('cell', { name: 'Published' })).toHaveCount(25);
  await runInRow(page, 'Marschland 0', 'Unpublish');
  await expect(row(page, 'Marschland 0')).toContainText('Draft');
  await runInRow(page, 'Marschland 0', 'Publish');
  await expect(row(page, 'Marschland 0')).toContainText('Published');

  await selectPage(page);
  await button(page, 'Select all 26 that match').click();
  await button(selectionBar(page), 'Delete').click();
  await expect(dialog(page)).toContainText('All 26 entries that match the list');
  await expect(button(dialog(page), 'Cancel')).toBeFocused();
  await button(dialog(page), 'Delete').click();
  await expect(page.getByRole('heading', { name: 'Nothing matches' })).toBeVisible();
  await page.getByRole('searchbox').fill('upland');
  await expect(row(page, 'Upland')).toContainText('Draft');
  await host.admin('mutation { emptyBlogPostTrash }');
});
