import { join } from 'node:path';

import { createAdministrator } from './support/accounts';
import { button, link, region, save, titles } from './support/content';
import { expect, test } from './support/fixtures';
import { repository } from './support/host';
import { visit } from './support/navigation';

// Sharp at the width of a README, and half the size of a picture at twice the scale.
test.use({ viewport: { width: 1360, height: 860 }, deviceScaleFactor: 1.25 });

test('the pictures in the README', async ({ page, startHost }) => {
  const host = await startHost({ samples: true });
  await createAdministrator(page.request, host);

  async function shoot(name: string) {
    await expect(page.locator('[aria-busy="true"], [aria-label="Loading"]')).toHaveCount(0);
    await page.waitForFunction(() => [...document.images].every((image) => image.complete));
    await page.getByRole('heading', { level: 1 }).click();
    await page.screenshot({ path: join(repository, `docs/images/${name}.png`) });
  }

  await page.goto(`${host.url}/admin/`);
  for (const title of ['Equipment by status', 'Spending by year', 'Staff by department']) {
    await expect(region(page, title).locator('.recharts-surface')).toBeVisible();
  }
  await shoot('dashboard');

  await visit(page, 'content/facilities/locations?layout=table&q=ground');
  await titles(page).getByText('Ground floor').click();
  await expect(page.getByRole('list', { name: 'Rooms' })).toContainText('Lathe');
  await shoot('plan');

  await visit(page, 'content/blog/posts?status=published');
  await titles(page).first().click();
  await expect(page.getByRole('link', { name: /^Open / })).toBeVisible();
  await expect(page.getByText('Loading…')).toHaveCount(0);
  await page.getByRole('switch').first().press('Space');
  await save(page);
  await button(page, 'Dismiss').click();
  await expect(page.getByText('Draft saved')).toBeHidden();
  await expect(page.getByRole('link', { name: 'Version 2' })).toBeVisible();
  await page.evaluate(() => window.scrollTo(0, 0));
  await shoot('admin');

  await visit(page, 'content/site/pages?q=home');
  await titles(page).getByText('Home').click();
  await expect(page.frameLocator('iframe').getByRole('heading', { level: 1 })).toBeVisible();
  await shoot('page');

  await page.emulateMedia({ colorScheme: 'dark' });
  await visit(page, 'content/facilities/equipment?layout=board');
  for (const title of ['Centrifuge', 'Soldering robot', 'Plotter', 'Tape library'])
    await expect(link(page, title)).toBeVisible();
  await shoot('board');
});

test.describe(() => {
  test.use({ viewport: { width: 1440, height: 1680 }, deviceScaleFactor: 1 });

  test('the picture of the sample site', async ({ page, startHost }) => {
    const host = await startHost({ samples: true });
    await page.goto(`${host.url}/site/`, { waitUntil: 'networkidle' });
    await expect(page.getByRole('heading', { name: 'On the shelf this week' })).toBeVisible();
    await page.screenshot({ path: join(repository, 'docs/images/site.png') });
  });
});
