import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { expect, signedInTest as test } from './support/fixtures';

const heading = (page: Page, name: string) => page.getByRole('heading', { level: 1, name });

/** Every item is drawn, every picture loads, and axe finds nothing serious. */
async function expectWhole(page: Page, title: string) {
  await expect(heading(page, title)).toBeVisible();
  await expect(page.locator('.pc-loading, .pc-placeholder')).toHaveCount(0);
  const broken = await page.evaluate(async () => {
    const images = [...document.images];
    for (const image of images) image.loading = 'eager';
    await Promise.allSettled(images.map((image) => image.decode()));
    return images.filter((image) => image.naturalWidth === 0).map((image) => image.src);
  });
  expect(broken, title).toEqual([]);
  await expectAccessible(page, title);
}

test('every page of the sample site is whole and accessible', async ({ page, host }) => {
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const follow = (name: string) => page.getByRole('link', { name, exact: true }).first().click();
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();

  await page.goto(`${host.url}/site/no-such-page`);
  await expectWhole(page, 'Nothing is brewing here');
  await follow('Go to the home page');
  await expectWhole(page, 'Good coffee takes its time');
  await follow('Journal');
  await expectWhole(page, 'Notes from beside the drum');
  await follow('Buy the grinder first');
  await expectWhole(page, 'Buy the grinder first');
  await follow('this hand grinder');
  await expectWhole(page, 'Hand grinder');

  await press('Dark theme');
  await follow('Subscribe');
  await expectWhole(page, 'Fresh coffee, on repeat');
  await press('Choose Daily');
  await expectWhole(page, 'Nothing to pay');
  await page.getByRole('textbox', { name: 'Email address' }).fill('reader@example.com');
  await press('Sign up');
  await expect(page.getByText('You are on the list.', { exact: true })).toBeVisible();

  await page.setViewportSize({ width: 390, height: 844 });
  const menu = page.getByRole('navigation', { name: 'Menu' });
  await press('Menu');
  await menu.getByRole('link', { name: 'Shop' }).click();
  await expect(menu).toBeHidden();
  await expectWhole(page, 'A short shelf, well kept');
  await follow('About');
  await expectWhole(page, 'One drum, turning slowly');
  await expect(page.getByRole('heading', { name: 'Reading with the lights off?' })).toBeVisible();
  await press('Open the brew card');
  await expectWhole(page, 'Brew card');
  await page.keyboard.press('Escape');
  await follow('Opening hours');
  await expectWhole(page, 'Opening hours');

  await page.goto(`${host.url}/site/?locale=de`);
  await expect(heading(page, 'Guter Kaffee braucht seine Zeit')).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'E-Mail-Adresse' })).toBeVisible();
  expect(errors).toEqual([]);
});
