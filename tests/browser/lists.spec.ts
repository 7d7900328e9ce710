import { gzipSync } from 'node:zlib';
import { button, choose, create, link, pick, textbox, titles } from './support/content';
import { expect, signedInTest as test } from './support/fixtures';
import { visit } from './support/navigation';

test('search, sort, filters and paging live in the address, and a selection spans pages', async ({ page, host }) => {
  const name = (number: number) => `Birch ${number % 10 === 0 ? 'lamp' : 'chair'} ${number}`;
  for (let number = 1; number <= 30; number++) {
    await create(host, 'CatalogProduct', { title: name(number), skuId: `SKU-${number}`, price: number }, number > 2);
  }
  await page.goto('content/catalog/products?q=birch');
  await expect(page.getByText('1–25 of 30')).toBeVisible();

  await button(page, 'Price').click();
  await expect(titles(page).nth(1)).toHaveText('Birch chair 2');
  await button(page, 'Price').click();
  await page.getByRole('checkbox', { name: 'Select Birch chair 29' }).check();
  await page.getByRole('checkbox', { name: 'Select Birch chair 27' }).click({ modifiers: ['Shift'] });
  await button(page, 'Next page').click();
  await expect(titles(page)).toHaveText([5, 4, 3, 2, 1].map(name));
  await expect(page).toHaveURL(/sort=-price/);

  // The selection outlives paging, and not a change of what matches.
  const selection = page.getByRole('region', { name: 'Selection' });
  await page.getByRole('checkbox', { name: 'Select this page' }).check();
  await expect(selection).toContainText('8 entries selected');
  await button(page, 'Select all 30 that match').click();
  await expect(selection).toContainText('30 entries selected');

  await page.getByRole('searchbox').fill('birch lamp');
  await expect(titles(page)).toHaveText([30, 20, 10].map(name));
  await expect(selection).toBeHidden();

  await button(page, 'Filter').click();
  await choose(page, 'Field', 'Price');
  await choose(page, 'Condition', 'is at most');
  await textbox(page, 'Value').fill('20');
  await button(page, 'Add filter').click();
  await expect(titles(page)).toHaveText([20, 10].map(name));

  await page.reload();
  await expect(titles(page)).toHaveText([20, 10].map(name));
  await expect(page.getByRole('searchbox')).toHaveValue('birch lamp');
  await page.goBack();
  await expect(titles(page)).toHaveText([30, 20, 10].map(name));

  await choose(page, 'Status', 'Draft');
  await expect(page.getByRole('heading', { name: 'Nothing matches' })).toBeVisible();
  await page.getByRole('searchbox').fill('birch');
  await expect(titles(page)).toHaveText([2, 1].map(name));
});

test('a filter on a reference speaks in titles', async ({ page, host }) => {
  const category = await create(host, 'BlogCategory', { title: 'Harbours' });
  await create(host, 'BlogPost', { title: 'Low tide', categories: [category] });
  await create(host, 'BlogPost', { title: 'High ground' });

  await page.goto('content/blog/posts');
  await button(page, 'Filter').click();
  await choose(page, 'Field', 'Categories');
  await pick(page, 'Value', 'Harbours');
  await button(page, 'Add filter').click();
  await expect(titles(page)).toHaveText(['Low tide']);

  await page.reload();
  await button(page, 'Remove filter: Categories include Harbours').click();
  await expect(link(page, 'High ground')).toBeVisible();
});

test('the best match is first until an order is chosen, and a reference sorts by its title', async ({
  page,
  host,
}) => {
  const zenith = await create(host, 'BlogAuthor', { name: 'Zenith desk' });
  const archive = await create(host, 'BlogAuthor', { name: 'Archive desk' });
  const passing = 'A long walk along the coast, past the cliffs and the dunes, with one estuary at its end';
  await create(host, 'BlogPost', { title: 'Estuary', excerpt: 'Estuary after estuary', author: zenith });
  await create(host, 'BlogPost', { title: 'A walk', excerpt: passing, author: archive });

  await page.goto('content/blog/posts?q=estua');
  await expect(titles(page)).toHaveText(['Estuary', 'A walk']);
  await button(page, 'Author').click();
  await expect(titles(page)).toHaveText(['A walk', 'Estuary']);
  await button(page, 'Author').click();
  await expect(titles(page)).toHaveText(['Estuary', 'A walk']);
});

test('a summary groups and adds up what the list matches', async ({ page, host }) => {
  for (const [title, tone, count] of [
    ['Tallied', 'CALM', 1],
    ['Tallied', 'CALM', 4],
    ['Tallied', 'VERY_LOUD', 9],
    ['Left out', 'CALM', 50],
  ]) {
    await create(host, 'ShowcaseSpecimen', { title, tone, count });
  }
  await page.goto('content/showcase/specimens?q=tallied');
  await button(page, 'Summary').click();
  await choose(page, 'Group by', 'Tone');
  await choose(page, 'Figures for', 'Count');
  await expect(page).toHaveURL(/summary=tone&measure=count/);

  const figures = page.getByRole('region', { name: 'Figures' });
  await expect(figures.getByRole('row', { name: 'Calm' }).getByRole('cell')).toHaveText(['2', '5', '2.5', '1', '4']);
  await expect(figures.getByRole('rowheader')).toHaveText(['Calm', 'Very loud']);
});

test('a filter that makes no sense is an error, with a way out', async ({ page }) => {
  await page.goto('content/catalog/products?filter=releasedOn:eq:soon');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await visit(page, 'content/blog/posts?filter=colour:eq:red');
  await expect(page.getByRole('alert')).toContainText('does not offer');
  await button(page, 'Show all').click();
  await expect(page).toHaveURL(/posts$/);
});

test('the first list loads under 350 KB of gzipped scripts', async ({ page, host }) => {
  await create(host, 'BlogAuthor', { name: 'Light load' });
  const sizes: Promise<number>[] = [];
  page.on('response', (response) => {
    if (response.headers()['content-type']?.includes('javascript'))
      sizes.push(response.body().then((body) => gzipSync(body).length));
  });
  await page.goto('content/blog/authors');
  await expect(link(page, 'Light load')).toBeVisible();

  const total = (await Promise.all(sizes)).reduce((sum, size) => sum + size);
  console.log(`The first list loads ${Math.round(total / 1000)} KB.`);
  expect(total).toBeLessThan(350_000);
});
