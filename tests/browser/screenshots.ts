import { join } from 'node:path';

import { createAdministrator } from './support/accounts';
import { button, save } from './support/content';
import { expect, test } from './support/fixtures';
import { repository } from './support/host';

test.use({ viewport: { width: 1280, height: 860 }, deviceScaleFactor: 2 });

test('the picture in the README', async ({ page, startHost }) => {
  const host = await startHost({ samples: true });
  await createAdministrator(page.request, host);

  await page.goto(`${host.url}/admin/content/blog/posts?status=published`);
  await page.getByRole('table').getByRole('link').first().click();
  await expect(page.getByRole('link', { name: /^Open / })).toBeVisible();
  await expect(page.getByText('Loading…')).toHaveCount(0);
  await page.getByRole('switch').first().press('Space');
  await save(page);
  await button(page, 'Dismiss').click();
  await expect(page.getByText('Draft saved')).toBeHidden();
  await expect(page.getByRole('link', { name: 'Version 2' })).toBeVisible();
  await page.getByRole('heading', { level: 1 }).click();
  await page.screenshot({ path: join(repository, 'docs/images/admin.png') });
});
