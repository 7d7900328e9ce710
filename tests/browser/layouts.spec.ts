import type { Locator, Page } from '@playwright/test';
import {
  button,
  chooseFromMenu,
  combobox,
  create,
  layoutTabs,
  link,
  region,
  sidebar,
  textbox,
  titles,
  update,
} from './support/content';
import { signInAsTechnician, facilitiesTest as test } from './support/facilities';
import { expect } from './support/fixtures';
import type { Host } from './support/host';
import { visit } from './support/navigation';

const equipment = 'content/facilities/equipment';

let tags = 7000;
const addEquipment = (host: Host, name: string, data: object = {}) =>
  create(host, 'FacilitiesEquipment', { name, tag: `EQ-${++tags}`, ...data });
const addLocation = (host: Host, name: string, kind: string, parent?: string) =>
  create(host, 'FacilitiesLocation', { name, kind, parent });

async function statusOf(host: Host, id: string) {
  const query = 'query($id: ID!) { entry: facilitiesEquipment(id: $id) { status } }';
  return (await host.admin<{ entry: { status: string } }>(query, { id })).entry.status;
}

const openLayout = (page: Page, title: string) => link(layoutTabs(page), title).click();
const heading = (page: Page, name: string) => page.getByRole('columnheader', { name, exact: true });
const card = (scope: Page | Locator, name: string) => scope.getByRole('article', { name, exact: true });
const row = (page: Page, title: string) =>
  titles(page).getByText(title, { exact: true }).locator('xpath=ancestor::tr');

async function drag(page: Page, from: Locator, to: Locator) {
  await from.hover();
  await page.mouse.down();
  const box = await to.boundingBox();
  if (!box) throw new Error('The lane is not on screen.');
  await page.mouse.move(box.x + box.width / 2, box.y + 80, { steps: 4 });
  await expect(to).toHaveAttribute('data-over');
  await page.mouse.up();
}

test('a table and cards, with quick filters, columns and saved views', async ({ page, host }) => {
  const room = await addLocation(host, 'Glaze room', 'ROOM');
  const purchasedOn = `${new Date().getUTCFullYear() - 3}-01-01`;
  await addEquipment(host, 'Kiln one', { location: room, price: 1200, purchasedOn });
  await update(host, 'FacilitiesEquipment', await addEquipment(host, 'Kiln two', { price: 90 }), {
    status: 'RETIRED',
  });

  await page.goto(`${equipment}?q=kiln`);
  await expect(layoutTabs(page).getByRole('link')).toHaveText(['Table', 'Cards', 'Board', 'Dashboard']);
  await expect(row(page, 'Kiln one').getByRole('cell')).toContainText([
    'EQ-',
    'Operational',
    'Glaze room',
    '€1,200.00',
    /^3$/,
  ]);
  await expect(row(page, 'Kiln one').locator('img')).not.toHaveJSProperty('naturalWidth', 0);

  await link(page, 'Glaze room').hover();
  await expect(card(page.getByRole('tooltip'), 'Glaze room').getByRole('definition')).toHaveText('Room');
  await button(page, 'Help').click();
  await expect(page.getByRole('dialog')).toContainText(/Never inspected: \d+/);
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Location', exact: true, expanded: false }).click();
  await page.getByRole('searchbox', { name: 'Search Locations' }).fill('glaze');
  await button(page.getByRole('dialog'), 'Glaze room').click();
  await expect(titles(page)).toHaveText(['Kiln one']);
  await button(page, 'Location is Glaze room').click();
  await button(page, 'Remove filter').click();
  await page.getByRole('button', { name: 'Status', exact: true, expanded: false }).click();
  await page.getByRole('menuitem', { name: 'Retired' }).click();
  await expect(titles(page)).toHaveText(['Kiln two']);

  await chooseFromMenu(page, 'Views', 'Save this view');
  await textbox(page, 'Name').fill('Old kilns');
  await page.keyboard.press('Enter');
  await button(page, 'Columns').click();
  await page.getByRole('checkbox', { name: 'Price' }).click();
  await expect(heading(page, 'Price')).toBeHidden();
  await page.getByRole('checkbox', { name: 'Kind' }).click();
  await expect
    .poll(async () => {
      const data = { query: '{ preference(name: "list.facilities.equipment") }' };
      return (await page.request.post('/graphql', { data, headers: { 'X-Platform-Csrf': '1' } })).text();
    })
    .toContain('kind');

  await page.goto(`${equipment}?q=kiln&layout=cards&sort=name`);
  await expect(page.getByRole('article')).toContainText(['Kiln one', 'Kiln two']);
  await chooseFromMenu(page, 'Sort', 'Price');
  await expect(page.getByRole('article')).toContainText(['Kiln two', 'Kiln one']);
  await page.getByRole('checkbox', { name: 'Select Kiln one' }).check();
  await expect(region(page, 'Selection')).toContainText('1 entry selected');

  await chooseFromMenu(page, 'Views', 'Old kilns');
  await expect(titles(page)).toHaveText(['Kiln two']);
  await expect(heading(page, 'Kind')).toBeVisible();
  await expect(heading(page, 'Price')).toBeHidden();
  await chooseFromMenu(page, 'Old kilns', 'Delete this view');
  await expect(button(page, 'Views')).toBeVisible();
  await button(page, 'Columns').click();
  await button(page, 'Reset columns').click();
  await expect(heading(page, 'Price')).toBeVisible();
});

test('a board pages its lanes, moves cards, and puts a refused one back', async ({ page, host }) => {
  const room = await addLocation(host, 'Weaving shed', 'ROOM');
  const ids: string[] = [];
  for (let number = 10; number < 33; number++)
    ids.push(await addEquipment(host, `Loom ${number}`, { location: room }));
  const [dragged = '', keyed = '', refused = ''] = ids;
  const lane = (name: string) => region(page, name);

  await page.goto(`${equipment}?layout=board&q=loom&sort=name`);
  await expect(lane('Operational').locator('[data-count]')).toHaveText('23');
  await expect(lane('Operational').getByRole('article')).toHaveCount(20);

  await drag(page, link(page, 'Loom 10'), lane('Maintenance'));
  await expect(page.getByText('“Loom 10” was moved to Maintenance.')).toBeAttached();
  await expect(card(lane('Maintenance'), 'Loom 10')).toBeVisible();
  await expect(lane('Operational').locator('[data-count]')).toHaveText('22');
  expect(await statusOf(host, dragged)).toBe('MAINTENANCE');

  await button(page, 'Move Loom 11').press('Enter');
  await page.getByRole('menuitem', { name: 'Out of order' }).press('Enter');
  await expect(page.getByText('“Loom 11” was moved to Out of order.')).toBeAttached();
  await expect(button(lane('Out of order'), 'Move Loom 11')).toBeFocused();
  expect(await statusOf(host, keyed)).toBe('OUT_OF_ORDER');

  await update(host, 'FacilitiesEquipment', refused, { notes: 'Someone else was first.' });
  await chooseFromMenu(page, 'Move Loom 12', 'Retired');
  await expect(page.getByRole('alert')).toContainText('“Loom 12” could not be moved to Retired');
  await expect(card(lane('Operational'), 'Loom 12')).toBeVisible();
  await expect(lane('Retired')).toContainText('No entries');
  expect(await statusOf(host, refused)).toBe('OPERATIONAL');

  await button(lane('Operational'), 'Show more').click();
  await expect(lane('Operational').getByRole('article')).toHaveCount(21);

  // From a card to its detail page, and on to the entries that share its location.
  await link(page, 'Loom 11').click();
  await expect(page.getByRole('alert')).toHaveText('This equipment is out of order. Do not use it.');
  await link(page, 'Weaving shed').click();
  const related = region(page, 'Equipment');
  await expect(related).toContainText('1–12 of 23');
  await button(related, 'Next page').click();
  await expect(related.getByRole('article')).toHaveCount(11);
  await link(related, 'Add Equipment').click();
  await expect(combobox(page, 'Location')).toHaveValue('Weaving shed');
});

test('a tree works by keyboard, moves a branch, and is flat while searching', async ({ page, host }) => {
  const site = await addLocation(host, 'Abbey site', 'SITE');
  const north = await addLocation(host, 'Abbey north', 'BUILDING', site);
  await addLocation(host, 'Abbey south', 'BUILDING', site);
  await addLocation(host, 'Abbey crypt', 'FLOOR', north);
  const press = (key: string) => page.keyboard.press(key);

  await page.goto('content/facilities/locations');
  await expect(row(page, 'Abbey site')).toContainText('2 entries inside');
  // Whether it starts open depends on how many others are at the top.
  for (const title of ['Abbey site', 'Abbey north']) {
    await expect(row(page, title)).toHaveAttribute('aria-expanded');
    await row(page, title).press('ArrowRight');
  }
  await row(page, 'Abbey crypt').press('ArrowLeft');
  await expect(row(page, 'Abbey north')).toBeFocused();
  await press('ArrowLeft');
  await expect(row(page, 'Abbey crypt')).toBeHidden();
  await press('ArrowDown');
  await expect(row(page, 'Abbey south')).toBeFocused();
  await expect(row(page, 'Abbey south')).not.toHaveAttribute('aria-expanded');
  await press('ArrowUp');
  await press('Tab');
  await expect(link(page, 'Abbey north')).toBeFocused();

  await button(page, 'Move Abbey north').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('searchbox').fill('abbey');
  await dialog.getByRole('button', { name: /^Abbey crypt/ }).click();
  await expect(dialog.getByRole('alert')).toContainText('cannot be moved inside itself');
  await dialog.getByRole('button', { name: /^Abbey south/ }).click();
  await expect(row(page, 'Abbey north')).toHaveAttribute('aria-level', '3');
  await expect(row(page, 'Abbey north')).toBeFocused();
  await expect(row(page, 'Abbey south')).toContainText('1 entry inside');

  await page.getByRole('searchbox', { name: 'Search Locations' }).fill('crypt');
  await expect(page.getByRole('treegrid')).toBeHidden();
  await expect(titles(page)).toHaveText(['Abbey crypt']);

  await page.getByRole('searchbox').fill('ground');
  await expect(titles(page)).toHaveText(['Ground floor']);
  await openLayout(page, 'Floor plans');
  await expect(page.getByRole('list', { name: 'Floors' }).getByRole('listitem')).toHaveCount(1);
  await openLayout(page, 'Table');
  await link(page, 'Ground floor').click();
  await expect(page.getByLabel('Floor plan', { exact: true })).toContainText('Workshop');
  await openLayout(page, 'Overview');
  await expect(card(region(page, 'Inside'), 'Workshop')).toContainText('Production');
});

test('widgets outlive one that fails, and an external type has its own list', async ({ page, host }) => {
  let failing = true;
  await page.route('**/graphql', (route) =>
    failing && route.request().postData()?.includes('"name":"spending"') ? route.abort() : route.fallback(),
  );
  const { working } = await host.admin<{ working: { totalCount: number } }>(
    '{ working: facilitiesEquipmentList(where: { status: { eq: OPERATIONAL } }) { totalCount } }',
  );

  await page.goto('.');
  await expect(region(page, 'Equipment in use')).toHaveText(`Equipment in use${working.totalCount}`);
  const byStatus = region(page, 'Equipment by status');
  await expect(byStatus.getByRole('row', { name: 'Operational' }).getByRole('cell')).toHaveText(
    `${working.totalCount}`,
  );
  await expect(byStatus.locator('.recharts-sector')).toHaveCount(4);
  await expect(region(page, 'Occupancy of the largest rooms')).toContainText('Assembly hall');
  await expect(region(page, 'Open maintenance').getByRole('link', { name: 'Recalibrate the arm' })).toBeVisible();

  const spending = region(page, 'Spending by year');
  await expect(spending.getByRole('alert')).toBeVisible();
  failing = false;
  await button(spending, 'Try again').click();
  await expect(spending.getByRole('row')).toHaveCount(6);

  await link(page, 'Equipment by status').click();
  await expect(region(page, 'Board')).toBeVisible();
  await openLayout(page, 'Dashboard');
  await expect(region(page, 'Spending by supplier').getByRole('row', { name: 'Anvil Machine Tools' })).toContainText(
    '€',
  );

  await link(sidebar(page), 'Suppliers').click();
  await expect(page.getByRole('columnheader')).toContainText(['Name', 'Email', 'Lead time in days', 'Preferred']);
  await expect(heading(page, 'Updated')).toBeHidden();
  await expect(link(page, 'Trash')).toBeHidden();
  await visit(page, 'content/facilities/suppliers?filter=leadTime:gte:20&sort=-leadTime&q=m');
  await expect(titles(page)).toHaveText(['Anvil Machine Tools', 'Meridian Instruments']);
  await link(page, 'Anvil Machine Tools').click();
  await expect(link(page, 'orders@anvil.example')).toHaveAttribute('href', 'mailto:orders@anvil.example');
  await expect(card(region(page, 'Equipment'), 'Lathe')).toBeVisible();

  // A type without a detail layout opens in its editor, and is viewed as its form.
  const author = await create(host, 'BlogAuthor', { name: 'Viewing desk' });
  await visit(page, `content/blog/authors/${author}/view`);
  await expect(page.getByText('viewing-desk')).toBeVisible();
  await expect(page.getByRole('textbox')).toHaveCount(0);
});

test('a technician has a layout of their own, and sees no more than the API gives them', async ({
  page,
  host,
  technicianApi,
}) => {
  const id = await addEquipment(host, 'Hoist one', { price: 4321 });
  await update(host, 'FacilitiesEquipment', await addEquipment(host, 'Hoist two'), { status: 'RETIRED' });
  await expect(host.admin('{ facilitiesEquipmentList(layout: "rounds") { totalCount } }')).rejects.toThrow();
  await expect(technicianApi('{ facilitiesEquipmentList(orderBy: { price: ASC }) { totalCount } }')).rejects.toThrow();
  await expect(technicianApi('{ widget(type: "facilities.equipment", name: "value") }')).rejects.toThrow();
  await expect(
    technicianApi('mutation { updateFacilitiesLocation(id: "1", data: { parent: null }) { id } }'),
  ).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await signInAsTechnician(page, host);

  await page.goto(`${equipment}?q=hoist`);
  await expect(layoutTabs(page).getByRole('link')).toHaveText(['Rounds', 'Table', 'Cards', 'Board', 'Dashboard']);
  await expect(titles(page)).toHaveText(['Hoist one']);
  await openLayout(page, 'Table');
  await expect(titles(page)).toHaveCount(2);
  await expect(heading(page, 'Price')).toBeHidden();
  await openLayout(page, 'Cards');
  await expect(page.getByRole('article')).toHaveCount(2);
  await openLayout(page, 'Board');
  await chooseFromMenu(page, 'Move Hoist one', 'Maintenance');
  await expect.poll(() => statusOf(host, id)).toBe('MAINTENANCE');
  await link(page, 'Hoist one').click();
  await expect(region(page, 'Purchase').getByRole('term')).toHaveText(['Purchased on', 'Age in years']);

  await link(sidebar(page), 'Locations').click();
  await expect(row(page, 'Riverside campus')).toHaveAttribute('aria-expanded');
  await expect(page.getByRole('button', { name: /^Move / })).toHaveCount(0);
  await openLayout(page, 'Floor plans');
  await expect(page.getByRole('list', { name: 'Floors' })).toContainText('Ground floor');

  await link(sidebar(page), 'Home').click();
  await expect(region(page, 'Equipment by status').getByRole('row')).toHaveCount(4);
  await expect(region(page, 'Value of equipment')).toBeHidden();
  await expect(region(page, 'Staff by department')).toBeHidden();
});
