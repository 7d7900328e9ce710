import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { button, choose, create, link, pick, textbox } from './support/content';
import { expect, signedInTest as test } from './support/fixtures';

const titles = (page: Page) => page.getByRole('table').getByRole('link');

test('search, sort, filters and paging all live in the address', async ({ page, host }) => {
  const name = (number: number) => `${number % 10 === 0 ? 'Lamp' : 'Chair'} ${number}`;
  for (let number = 1; number <= 30; number++) {
    await create(host, 'CatalogProduct', { title: name(number), skuId: `SKU-${number}`, price: number }, number > 2);
  }
  await page.goto('content/catalog/products');
  await expect(page.getByText('1–25 of 30')).toBeVisible();

  await button(page, 'Price').click();
  await expect(titles(page).nth(1)).toHaveText('Chair 2');
  await button(page, 'Price').click();
  await button(page, 'Next page').click();
  await expect(titles(page)).toHaveText([5, 4, 3, 2, 1].map(name));
  await expect(page).toHaveURL(/sort=-price/);

  await page.getByRole('searchbox').fill('lamp');
  await expect(titles(page)).toHaveText([30, 20, 10].map(name));

  await button(page, 'Filter').click();
  await choose(page, 'Field', 'Price');
  await choose(page, 'Condition', 'is at most');
  await textbox(page, 'Value').fill('20');
  await button(page, 'Add filter').click();
  await expect(titles(page)).toHaveText([20, 10].map(name));

  await page.reload();
  await expect(titles(page)).toHaveText([20, 10].map(name));
  await expect(page.getByRole('searchbox')).toHaveValue('lamp');
  await page.goBack();
  await expect(titles(page)).toHaveText([30, 20, 10].map(name));

  await choose(page, 'Status', 'Draft');
  await expect(page.getByRole('heading', { name: 'Nothing matches' })).toBeVisible();
  await page.getByRole('searchbox').clear();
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
  await page.reload();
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
  await page.reload();

  const figures = page.getByRole('region', { name: 'Figures' });
  await expect(figures.getByRole('row', { name: 'Calm' }).getByRole('cell')).toHaveText(['2', '5', '2.5', '1', '4']);
  await expect(figures.getByRole('rowheader')).toHaveText(['Calm', 'Very loud']);
});

test('a filter that makes no sense is an error, with a way out', async ({ page }) => {
  await page.goto('content/catalog/products?filter=releasedOn:eq:soon');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await page.goto('content/blog/posts?filter=colour:eq:red');
  await expect(page.getByRole('alert')).toContainText('does not offer');
  await button(page, 'Show all posts').click();
  await expect(page).toHaveURL(/posts$/);
});

test('the command palette goes to a type, creates and finds entries', async ({ page, host }) => {
  await create(host, 'BlogAuthor', { name: 'Weather desk' });
  const heading = page.getByRole('heading', { level: 1 });
  await page.goto('.');
  await expect(heading).toHaveText('Home');

  for (const [typed, destination] of [
    ['categ', 'Categories'],
    ['new prod', 'New product'],
    ['weather', 'Weather desk'],
  ] as const) {
    await page.keyboard.press('ControlOrMeta+k');
    await page.keyboard.type(typed);
    await expect(page.getByRole('option', { selected: true })).toContainText(destination);
    await page.keyboard.press('Enter');
    await expect(heading).toHaveText(destination);
  }
});

test('the first list loads under 350 KB of gzipped scripts and styles', async ({ page, host }) => {
  await create(host, 'BlogAuthor', { name: 'Light load' });
  const sizes: Promise<number>[] = [];
  page.on('response', (response) => {
    if (/\.(js|css)$/.test(response.url())) sizes.push(response.body().then((body) => gzipSync(body).length));
  });
  await page.goto('content/blog/authors');
  await expect(link(page, 'Light load')).toBeVisible();

  const total = (await Promise.all(sizes)).reduce((sum, size) => sum + size);
  console.log(`The first list loads ${Math.round(total / 1000)} KB.`);
  expect(total).toBeLessThan(350_000);
});
