import { expectAccessible } from './support/accessibility';
import {
  button,
  change,
  choose,
  combobox,
  create,
  link,
  quote,
  remove,
  sidebar,
  switchLanguage,
  textbox,
  update,
} from './support/content';
import { expect, signedInTest as test } from './support/fixtures';

const longTitle = 'A title that goes on for much longer than any column, heading or narrow screen has room for';

const appearances = [
  { name: 'light', colorScheme: 'light', width: 1440 },
  { name: 'dark', colorScheme: 'dark', width: 1440 },
  { name: 'at 390 px', colorScheme: 'light', width: 390 },
] as const;

for (const { name, colorScheme, width } of appearances) {
  test.describe(name, () => {
    test.use({ colorScheme, viewport: { width, height: 900 } });

    test('the main screens have no serious violation and fit the width', async ({ page, context, host }) => {
      const other = await create(host, 'ShowcaseSpecimen', { title: longTitle }, true);
      const nested = { showcaseColumns: { items: [{ showcaseQuote: { text: longTitle } }] } };
      const id = await create(host, 'ShowcaseSpecimen', {
        title: longTitle,
        tags: ['one'],
        scores: [1],
        address: { city: 'Bergen' },
        sections: [nested],
        parent: other,
        related: [other],
      });
      async function goTo(destination: string) {
        if (width < 900) await button(page, 'Open menu').click();
        await link(sidebar(page), destination).click();
        await expect(page.getByRole('heading', { level: 1 })).toHaveText(destination);
        await expect(page.getByRole('dialog')).toBeHidden();
      }

      await page.goto(`content/showcase/specimens/${id}`);
      await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', colorScheme);
      await button(page, 'Publish').click();
      await expect(textbox(page, 'Street')).toHaveAttribute('aria-invalid', 'true');
      await expectAccessible(page, 'edit page with errors');

      await goTo('Specimens');
      await button(page, 'Filter').click();
      await expect(page.getByRole('table')).toBeVisible();
      await expectAccessible(page, 'list');
      await page.keyboard.press('Escape');

      await goTo('Home');
      await expect(page.getByRole('table')).toBeVisible();
      await expectAccessible(page, 'home');

      await page.keyboard.press('ControlOrMeta+k');
      await expect(combobox(page, 'Search or jump to')).toBeFocused();
      await expectAccessible(page, 'command palette');
      await page.keyboard.press('Escape');

      await goTo('Roles');
      await link(page, 'Editor').click();
      await expect(button(page, 'Save role')).toBeVisible();
      await expectAccessible(page, 'role');
      await button(page, 'Fields of Posts: All').click();
      await expect(page.getByRole('radio', { name: 'Title: Full' })).toBeChecked();
      await expectAccessible(page, 'field permissions');
      await page.keyboard.press('Escape');

      await goTo('API keys');
      await expectAccessible(page, 'API keys');

      await goTo('Users');
      await expectAccessible(page, 'users');
      await button(page, 'New user').click();
      await expect(textbox(page, 'Name')).toBeFocused();
      await expectAccessible(page, 'new user');

      await context.clearCookies();
      await page.reload();
      await expect(button(page, 'Sign in')).toBeVisible();
      await expectAccessible(page, 'sign-in');
    });

    test('so do history, languages, merging, scheduling, the trash and summaries', async ({ page, host }) => {
      const type = 'ShowcaseSpecimen';
      const sections = [quote('a', 'Low tide at noon'), quote('b', 'Calm water'), quote('c', 'Fog')];
      const id = await create(host, type, { title: longTitle, count: 3, tags: ['sea', 'sand'], sections }, true);
      await create(host, type, { title: 'Dependant', parent: id });
      await remove(host, type, await create(host, type, { title: longTitle }, true));
      const rearranged = [quote('c', 'Fog'), quote('a', 'High tide at noon'), quote('d', 'Wind')];
      await update(host, type, id, { count: 4, tags: ['sea', 'rock'], sections: rearranged });

      await page.goto(`content/showcase/specimens/${id}?version=2`);
      await expect(change(page, 'Count')).toBeVisible();
      await expectAccessible(page, 'comparison');
      await button(page, 'Back to the form').click();

      await switchLanguage(page, 'German');
      await textbox(page, 'Notes').fill('Checked at the harbour');
      await update(host, type, id, { notes: 'Checked at the pier', count: 5 });
      await expect(button(page, 'Review and merge')).toBeVisible();
      await expectAccessible(page, 'translating, with a newer version');
      await button(page, 'Review and merge').click();
      await page.getByRole('radio', { name: 'Mine' }).check();
      await expectAccessible(page, 'merge');
      await button(page, 'Discard my changes').click();

      await button(page, 'Schedule publishing').click();
      await textbox(page, 'Date and time').fill('2099-01-01T09:00');
      await expectAccessible(page, 'schedule');
      await button(page, 'Schedule').click();

      await button(page, 'Delete').click();
      await expect(page.getByText('Forbids deleting', { exact: true })).toBeVisible();
      await expectAccessible(page, 'forbidden delete');

      await page.goto('content/showcase/specimens?summary=tags');
      await choose(page, 'Figures for', 'Count');
      await expect(page.getByRole('columnheader', { name: 'Average' })).toBeVisible();
      await expectAccessible(page, 'summary');

      await link(page, 'Trash').click();
      await expect(button(page, 'Empty trash')).toBeVisible();
      await expectAccessible(page, 'trash');
    });
  });
}
