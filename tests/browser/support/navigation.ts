import { expect, type Page } from '@playwright/test';

/** Goes to an address of the admin that is open, as a link would. That takes a fraction of a page load's time. */
export const visit = (page: Page, address: string) =>
  page.evaluate((address) => history.pushState(null, '', new URL(address, document.baseURI)), address);

/** Leaves the page and comes back, which reads its entry from the server again. */
export async function reopen(page: Page) {
  await visit(page, 'nowhere');
  await expect(page.getByRole('complementary', { name: 'Status' })).toBeHidden();
  await page.goBack();
}
