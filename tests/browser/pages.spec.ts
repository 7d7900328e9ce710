import type { FrameLocator, Page } from '@playwright/test';
import { expectAccessible, expectAccessibleEverywhere } from './support/accessibility';
import { createAdministrator } from './support/accounts';
import { button, choose, combobox, create, group, link, openEntryId, pick, save, textbox } from './support/content';
import { expect, signedInTest, test } from './support/fixtures';

const previewOf = (page: Page) => page.frameLocator('iframe[title="Preview"]');

const drawn = (site: Page | FrameLocator, type: string) => site.locator(`.pc-item[data-type="${type}"]`);

/** Adds an item to the end of the first region, by keyboard. */
async function addItem(page: Page, label: string) {
  await button(group(page, 'Region 1'), 'Add to Items').last().click();
  await combobox(page, 'Search blocks').fill(label);
  await expect(page.locator('[data-combobox-selected]')).toContainText(label);
  await page.keyboard.press('Enter');
}

async function chooseLayout(page: Page, card: string, layout: string) {
  await combobox(group(page, card), 'Layout').click();
  await page.getByRole('option', { name: layout }).click();
}

test('a page of three features’ items is previewed and published, and outlives one of them', async ({
  page,
  startHost,
}) => {
  const host = await startHost();
  await createAdministrator(page.request, host);
  await create(host, 'BlogPost', { title: 'Sharpening a plane' }, true);
  await create(host, 'CatalogProduct', { title: 'Block plane', skuId: 'PLANE-1', price: 49 }, true);
  const preview = previewOf(page);
  const site = await page.context().newPage();

  await page.goto(`${host.url}/admin/content/site/pages/new`);
  await textbox(page, 'Title').fill('Workshop');
  await textbox(page, 'Path').fill('/workshop');
  await addItem(page, 'Hero');
  await textbox(group(page, 'Hero 1'), 'Title').fill('Made by hand');
  await addItem(page, 'Post summary');
  await pick(page, 'Post', 'Sharpening a plane');
  await addItem(page, 'Product card');
  await pick(page, 'Product', 'Block plane');
  await expect(drawn(preview, 'marketing.hero')).toContainText('Made by hand');
  await expect(drawn(preview, 'catalog.productCard')).toContainText('Block plane');

  const summary = drawn(preview, 'blog.postSummary');
  await expect(summary).toHaveAttribute('data-layout', 'blog.layout.card');
  await chooseLayout(page, 'Post summary 2', 'Spotlight');
  await textbox(group(page, 'Post summary 2'), 'Eyebrow').fill('Read this first');
  await expect(summary).toHaveAttribute('data-layout', 'marketing.layout.spotlight');
  await expect(summary).toContainText('Read this first');
  await expectAccessibleEverywhere(page, 'the page editor');

  await group(page, 'Hero 1').getByRole('button', { name: 'Hero Made by hand' }).click();
  await expect(group(page, 'Hero 1').getByRole('textbox')).toHaveCount(0);
  await preview.getByText('Made by hand').click();
  await expect(textbox(group(page, 'Hero 1'), 'Eyebrow')).toBeFocused();

  await save(page, 'Publish');
  const id = openEntryId(page);
  await expect(link(page, 'View on site')).toHaveAttribute('href', `${host.url}/site/workshop`);
  await site.goto(`${host.url}/site/workshop`);
  await expect(site.locator('main')).toContainText(/Made by hand.*Read this first.*Sharpening a plane.*Block plane/s);

  host.disabledFeatures = ['marketing'];
  await host.restart();
  await site.goto(`${host.url}/site/workshop`);
  await expect(site.locator('main').getByRole('note')).toHaveCount(1);
  await expect(drawn(site, 'blog.postSummary')).toHaveAttribute('data-layout', 'blog.layout.card');
  await expect(site.locator('main')).toContainText(/Sharpening a plane.*Block plane/s);

  await page.goto(`${host.url}/admin/content/site/pages/${id}`);
  await button(page, 'Move Unknown block 1').press('ArrowDown');
  await preview.getByText('Sharpening a plane').click();
  await expect(combobox(group(page, 'Post summary 1'), 'Layout')).toHaveValue('Not installed');
  await preview.getByText('Block plane').click();
  await textbox(page, 'Badge').fill('Restocked');
  await save(page, 'Publish changes');

  host.disabledFeatures = [];
  await host.restart();
  await site.goto(`${host.url}/site/workshop`);
  await expect(site.locator('main')).toContainText(/Read this first.*Sharpening a plane.*Made by hand.*Restocked/s);
  await expect(drawn(site, 'blog.postSummary')).toHaveAttribute('data-layout', 'marketing.layout.spotlight');
});

signedInTest(
  'entries, queries and forms are chosen, and a link shows the draft to a stranger',
  async ({ page, host, browser }) => {
    await create(host, 'BlogPost', { title: 'Quince jelly', slug: 'quince-jelly' }, true);
    await create(host, 'CatalogProduct', { title: 'Jelly bag', skuId: 'JELLY-1', price: 7 }, true);
    const preview = previewOf(page);

    await page.goto('content/site/pages/new');
    await textbox(page, 'Title').fill('Preserves');
    await addItem(page, 'List of entries');
    await choose(page, 'Type', 'Posts');
    await button(page, 'Filter').click();
    await textbox(page, 'Value').fill('quince');
    await button(page, 'Add filter').click();
    await choose(page, 'Order', 'Title, descending');
    await textbox(page, 'At most').fill('2');
    await expect(group(page, 'List of entries 1').getByRole('button', { expanded: true })).toContainText(
      'Posts · Title contains quince · Title, descending · at most 2',
    );
    await expect(drawn(preview, 'blog.post')).toHaveText([/Quince jelly/]);

    await addItem(page, 'Entry');
    await combobox(group(group(page, 'Entry 2'), 'Entry'), 'Type').click();
    await page.getByRole('option', { name: 'Product', exact: true }).click();
    await pick(page, 'Product', 'Jelly bag');
    await combobox(group(page, 'Entry 2'), 'Entry layout').click();
    await expect(page.getByRole('option')).toHaveText([/^Default/, /Detail/, /Tile/, /Compact/, /Conditional/]);
    await page.getByRole('option', { name: 'Compact' }).click();
    await expect(drawn(preview, 'catalog.product')).toHaveAttribute('data-layout', 'catalog.layout.compact');

    await addItem(page, 'Form');
    await choose(page, 'Form', 'Newsletter request');
    await save(page);

    await button(page, 'Share preview').click();
    await button(page, 'Create link').click();
    const address = await textbox(page, 'Link').inputValue();
    await expectAccessible(page, 'sharing a preview');

    const stranger = await browser.newContext({ storageState: { cookies: [], origins: [] } });
    const shared = await stranger.newPage();
    await shared.goto(address);
    await expect(shared.locator('main')).toContainText(/Quince jelly.*Jelly bag.*Email address/s);
    await stranger.close();
  },
);
