import type { Page } from '@playwright/test';
import { button, create, link, readSpecimen, remove, save, textbox, update } from './support/content';
import { expect, signedInTest as test } from './support/fixtures';
import { visit } from './support/navigation';

const type = 'ShowcaseSpecimen';
const dialog = (page: Page) => page.getByRole('dialog');

test('a reference forbids deleting, and once it is gone the entry goes to the trash and back', async ({
  page,
  host,
}) => {
  const id = await create(host, type, { title: 'Keystone' }, true);
  const child = await create(host, type, { title: 'Arch', parent: id });
  await create(host, type, { title: 'Neighbour', related: [id] });
  const live = () => host.anonymous(`{ entry: showcaseSpecimen(id: "${id}") { title } }`);
  await page.goto(`content/showcase/specimens/${id}`);

  await button(page, 'Delete').click();
  await expect(dialog(page).getByRole('listitem')).toHaveText([/Arch.*ParentForbids deleting/, /Neighbour.*Related$/]);
  await expect(button(page, 'Move to trash')).toBeHidden();
  await page.keyboard.press('Escape');

  await update(host, type, child, { parent: null });
  await button(page, 'Delete').click();
  await expect(dialog(page).getByRole('listitem')).toHaveText([/Neighbour/]);
  await button(page, 'Move to trash').click();
  await link(page, 'Trash').click();
  await expect(page).toHaveURL(/specimens\/trash$/);
  expect(await live()).toEqual({ entry: null });

  await button(page, 'Restore Keystone').click();
  await expect(page.getByText('Restored, and live again')).toBeVisible();
  await expect(button(page, 'Restore Keystone')).toBeHidden();
  expect(await live()).toEqual({ entry: { title: 'Keystone' } });
});

test('restoring asks for another slug when its own was taken, and entries are deleted for good, one or all', async ({
  page,
  host,
}) => {
  const id = await create(host, 'BlogPost', { title: 'Original', slug: 'wanted' });
  await remove(host, 'BlogPost', id);
  await create(host, 'BlogPost', { title: 'Successor', slug: 'wanted' });
  await create(host, 'BlogPost', { title: 'Bystander', slug: 'also-wanted' });
  await page.goto('content/blog/posts/trash');

  await button(page, 'Restore Original').click();
  await expect(textbox(page, 'Slug')).toHaveValue('wanted');
  await textbox(page, 'Slug').fill('also-wanted');
  await expect(textbox(page, 'Slug')).not.toHaveAttribute('aria-invalid', 'true');
  await button(dialog(page), 'Restore').click();
  await expect(textbox(page, 'Slug')).toHaveAttribute('aria-invalid', 'true');
  await textbox(page, 'Slug').fill('wanted-again');
  await button(dialog(page), 'Restore').click();

  await expect(page.getByText('Restored as a draft')).toBeVisible();
  expect(await host.admin(`{ blogPost(id: "${id}", stage: DRAFT) { slug } }`)).toEqual({
    blogPost: { slug: 'wanted-again' },
  });

  const kept = await create(host, type, { title: 'Not in the trash' });
  for (const title of ['Driftwood', 'Flotsam']) await remove(host, type, await create(host, type, { title }));
  await visit(page, 'content/showcase/specimens/trash');
  await page.getByRole('searchbox').fill('drift');
  await expect(page.getByRole('button', { name: /^Restore/ })).toHaveCount(1);

  await button(page, 'Actions for Driftwood').click();
  await page.getByRole('menuitem', { name: 'Delete for good' }).click();
  await button(dialog(page), 'Delete for good').click();
  await button(page, 'Show the whole trash').click();
  await expect(button(page, 'Restore Flotsam')).toBeVisible();
  await expect(button(page, 'Restore Driftwood')).toBeHidden();

  await button(page, 'Empty trash').click();
  await button(dialog(page), 'Empty trash').click();
  await expect(page.getByRole('heading', { name: 'The trash is empty' })).toBeVisible();
  expect(await readSpecimen(host, kept, 'title')).toEqual({ title: 'Not in the trash' });
});

test('a singleton is made by its first save, changed by later ones, deleted and restored', async ({ page, host }) => {
  await page.goto('content/showcase/settings');
  await textbox(page, 'Site name').fill('Lighthouse');
  await save(page, 'Save');
  await textbox(page, 'Tagline').fill('Rocks, mostly');
  await save(page, 'Save');
  await expect(button(page, 'Publish')).toBeHidden();
  expect(await host.admin('{ showcaseSettings { siteName tagline } }')).toEqual({
    showcaseSettings: { siteName: 'Lighthouse', tagline: 'Rocks, mostly' },
  });

  await button(page, 'Delete').click();
  await button(page, 'Move to trash').click();
  await button(page, 'Restore Lighthouse').click();
  await expect(page.getByRole('heading', { name: 'The trash is empty' })).toBeVisible();
  await link(page.getByRole('main'), 'Settings').click();
  await expect(textbox(page, 'Site name')).toHaveValue('Lighthouse');
});
