import { expectAccessible } from './support/accessibility';
import { button, layoutTabs, link, region, textbox } from './support/content';
import { expect, signedInTest as test } from './support/fixtures';

test('a feature shows what it contributes, and the playground draws it in each layout', async ({ page }) => {
  await page.goto('developer/features');
  await link(page.getByRole('navigation', { name: 'Features' }), 'Blog').click();
  const feature = page.getByRole('article');
  await expect(feature.getByRole('definition')).toHaveText(['Site', 'Marketing']);
  await expect(region(feature, 'Documents')).toContainText('blog.post');
  await link(feature, 'Marketing').click();
  await expect(region(feature, 'Layouts').getByRole('link', { name: /Spotlight/ })).toContainText('For Post summary');
  await expectAccessible(page, 'Features');

  await feature.getByRole('link', { name: 'Hero marketing.hero' }).click();
  const hero = page.frameLocator('iframe').locator('[data-type="marketing.hero"]');
  await expect(hero).toHaveAttribute('data-layout', 'marketing.layout.split');
  await textbox(page, 'Title').fill('Tried in the playground');
  await layoutTabs(page).getByRole('link', { name: 'Centered' }).click();
  await expect(page).toHaveURL(/type=marketing.hero&layout=marketing.layout.centered/);
  await expect(hero).toHaveAttribute('data-layout', 'marketing.layout.centered');
  await expect(hero).toContainText('Tried in the playground');

  await button(page, 'Dark').click();
  await expect(page.frameLocator('iframe').locator('html')).toHaveAttribute('data-theme', 'dark');
  await button(page, 'JSON').click();
  await expect(region(page, 'JSON')).toContainText('"_type": "marketing.layout.centered"');
  await expectAccessible(page, 'Playground', { iframes: false });
});
