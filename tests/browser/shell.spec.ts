import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { button, link, textbox } from './support/content';
import { expect, signedInTest as test } from './support/fixtures';

const heading = (page: Page) => page.getByRole('heading', { level: 1 });

/** Types in the command palette, and runs its first offer once that is the expected one. */
async function command(page: Page, typed: string, expected: string | RegExp) {
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type(typed);
  await expect(page.getByRole('option', { selected: true })).toContainText(expected);
  await page.keyboard.press('Enter');
}

test('the palette and the shortcuts lead everywhere without a mouse', async ({ page }) => {
  await page.goto('content/facilities/equipment');
  await expect(link(page, 'Centrifuge')).toBeVisible();

  await test.step('single keys, which rest while someone types', async () => {
    await page.keyboard.press('/');
    await page.keyboard.type('c?gh');
    await expect(page.getByRole('searchbox')).toHaveValue('c?gh');
    await expect(page.getByRole('heading', { name: 'Nothing matches' })).toBeVisible();
    await page.getByRole('searchbox').blur();
    await page.keyboard.press('c');
    await expect(heading(page)).toHaveText('New Equipment');
  });

  await test.step('entries with their previews, the actions on the page, and recent entries', async () => {
    await command(page, 'lathe', /Lathe.*EQ-\d{4}.*Equipment/);
    await expect(button(page, 'QR code')).toBeVisible();
    await command(page, 'qr', 'QR code');
    await button(page.getByRole('dialog', { name: 'Lathe' }), 'Done').click();
    await page.keyboard.press('e');
    await expect(textbox(page, 'Name')).toHaveValue('Lathe');
    await page.keyboard.type('gl');
    await expect(heading(page)).toHaveText('Equipment');
    await command(page, 'floor pl', 'Floor plans');
    await expect(heading(page)).toHaveText('Floor plans');
    await command(page, '', 'Lathe');
    await expect(heading(page)).toHaveText('Lathe');
  });

  await test.step('single keys can be turned off', async () => {
    const singleKeys = page.getByRole('switch', { name: 'Single-key shortcuts' });
    await command(page, 'dark', 'Appearance: Dark');
    await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', 'dark');
    await page.keyboard.press('?');
    await singleKeys.click();
    await expect(singleKeys).not.toBeChecked();
    await expectAccessible(page, 'keyboard shortcuts');
    await page.keyboard.press('Escape');
    await page.keyboard.type('gh');
    await command(page, 'keyboard', 'Keyboard shortcuts');
    await expect(page).toHaveURL(/view$/);
    await singleKeys.click();
    await expect(singleKeys).toBeChecked();
    await page.keyboard.press('Escape');
    await page.keyboard.type('gh');
    await expect(heading(page)).toHaveText('Home');
  });

  await test.step("another language reaches the modules' own texts", async () => {
    await command(page, 'german', 'Deutsch');
    await expect(link(page.getByRole('list', { name: 'Liegenschaften' }), 'Grundrisse')).toBeVisible();
  });
});
