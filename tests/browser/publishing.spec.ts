import { administrator } from './support/accounts';
import { button, combobox, link, pick, save, sidebar, statusPanel, textbox } from './support/content';
import { expect, test } from './support/fixtures';

test('from the set-up link to a published post that outlives a restart', async ({ page, startHost }) => {
  const host = await startHost();
  const publicPosts = () => host.anonymous('{ blogPosts { nodes { title slug author { name } } } }');
  const nothing = { blogPosts: { nodes: [] } };
  const post = {
    blogPosts: { nodes: [{ title: 'First light', slug: 'first-light', author: { name: 'Night desk' } }] },
  };

  await test.step('create the administrator', async () => {
    await page.goto(`${host.url}/admin`);
    await expect(page.getByRole('heading', { name: 'Open your set-up link' })).toBeVisible();
    await page.goto(host.setupLink);
    await textbox(page, 'Name').fill(administrator.name);
    await textbox(page, 'Email').fill(administrator.email);
    await textbox(page, 'Password').fill('short');
    await button(page, 'Create administrator').click();
    await expect(textbox(page, 'Password')).toHaveAttribute('aria-invalid', 'true');
    await textbox(page, 'Password').fill(administrator.password);
    await button(page, 'Create administrator').click();
    await expect(page.getByRole('heading', { name: 'Home' })).toBeVisible();
  });

  await test.step('write an author and a draft', async () => {
    await link(sidebar(page), 'Authors').click();
    await link(page, 'Create the first entry').click();
    await textbox(page, 'Name').fill('Night desk');
    await save(page, 'Publish');

    await link(sidebar(page), 'Posts').click();
    await link(page, 'New Post').click();
    await textbox(page, 'Title').fill('First light');
    await pick(page, 'Author', 'Night desk');
    await save(page);
    await expect(textbox(page, 'Slug')).toHaveValue('first-light');
    await expect(statusPanel(page).getByText('Draft', { exact: true })).toBeVisible();
    expect(await publicPosts()).toEqual(nothing);
  });

  await test.step('publish', async () => {
    await save(page, 'Publish');
    await expect(button(page, 'Publish changes')).toBeFocused();
    await expect(statusPanel(page).getByText('Published', { exact: true })).toBeVisible();
    expect(await publicPosts()).toEqual(post);
  });

  await test.step('restart', async () => {
    const { pathname } = new URL(page.url());
    await host.restart();
    expect(await publicPosts()).toEqual(post);
    await page.goto(host.url + pathname);
    await expect(combobox(page, 'Author')).toHaveValue('Night desk');
  });

  await test.step('a newer draft stays private', async () => {
    await textbox(page, 'Title').fill('Second thoughts');
    await save(page);
    await expect(statusPanel(page).getByText('Changed', { exact: true })).toBeVisible();
    expect(await publicPosts()).toEqual(post);
  });

  await test.step('unpublish and delete', async () => {
    await save(page, 'Unpublish');
    expect(await publicPosts()).toEqual(nothing);
    await button(page, 'Delete').click();
    await button(page.getByRole('dialog'), 'Move to trash').click();
    await expect(page.getByRole('heading', { name: 'Nothing here yet' })).toBeVisible();
  });
});
