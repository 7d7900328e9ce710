import type { Page } from '@playwright/test';
import { signIn } from './support/accounts';
import {
  button,
  change,
  choose,
  combobox,
  create,
  link,
  readSpecimen,
  remove,
  save,
  sidebar,
  textbox,
  update,
} from './support/content';
import { expect, signedInTest as test } from './support/fixtures';
import type { Host } from './support/host';
import { visit } from './support/navigation';

const account = (name: string) => ({
  name,
  email: `${name.toLowerCase()}@example.com`,
  password: 'another long password',
});

const createUser = (host: Host, user: ReturnType<typeof account>, role: string) =>
  host.admin(
    `mutation($name: String!, $email: String!, $password: String!, $role: String!) {
      createUser(name: $name, email: $email, password: $password, role: $role) { id }
    }`,
    { ...user, role },
  );

/** Drops the cookie rather than signing out, since other tests share the administrator's session. */
async function switchTo(page: Page, user: ReturnType<typeof account>, address: string) {
  await page.context().clearCookies();
  await page.goto(address);
  await signIn(page, user);
}

async function fromAccountMenu(page: Page, item: string) {
  await page.getByRole('button', { name: /^Account/ }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

test('a viewer reads but cannot change, and manages only their own password', async ({ page, host }) => {
  const id = await create(host, 'BlogAuthor', { name: 'Look only' }, true);
  const viewer = account('Reader');
  await createUser(host, viewer, 'viewer');
  await switchTo(page, viewer, `content/blog/authors/${id}`);

  await expect(textbox(page, 'Name')).toHaveValue('Look only');
  await expect(textbox(page, 'Name')).not.toBeEditable();
  await expect(page.getByRole('button', { name: /Save|Publish|Unpublish|Delete/ })).toHaveCount(0);
  await link(sidebar(page), 'Authors').click();
  await expect(link(page, 'Look only')).toBeVisible();
  await expect(link(page, 'New Author')).toBeHidden();
  await expect(link(sidebar(page), 'Users')).toBeHidden();
  await visit(page, 'users');
  await expect(page.getByRole('heading', { name: 'For administrators' })).toBeVisible();

  await fromAccountMenu(page, 'Change password');
  await expect(textbox(page, 'Current password')).toBeFocused();
  await textbox(page, 'Current password').fill(viewer.password);
  await textbox(page, 'New password').fill('a changed long password');
  await button(page.getByRole('dialog'), 'Change password').click();
  await expect(page.getByText('Password changed')).toBeVisible();

  await fromAccountMenu(page, 'Sign out');
  await signIn(page, viewer);
  await expect(page.getByRole('alert')).toBeVisible();
  await signIn(page, { ...viewer, password: 'a changed long password' });
  await expect(page.getByRole('heading', { name: 'Home' })).toBeVisible();
});

test('a custom role gets what its matrix grants and no more', async ({ page, host }) => {
  const author = await create(host, 'BlogAuthor', { name: 'Out of sight' });
  const post = await create(host, 'BlogPost', { title: 'Needs work', author });
  await page.goto('roles');
  await link(page, 'New role').click();
  await textbox(page, 'Title').fill('Contributor');
  await page.getByRole('checkbox', { name: 'Default: Read' }).uncheck();
  await page.getByRole('checkbox', { name: 'Posts: Update' }).check();
  await expect(page.getByRole('checkbox', { name: 'Posts: See drafts' })).toBeChecked();
  await button(page, 'Save role').click();
  await expect(link(page, 'Contributor')).toBeVisible();

  const contributor = account('Freelancer');
  await createUser(host, contributor, 'contributor');
  await link(page, 'Contributor').click();
  await button(page, 'Delete role').click();
  await button(page.getByRole('dialog'), 'Delete').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible();

  await switchTo(page, contributor, 'content/blog/posts');
  await link(page, 'Needs work').click();
  await expect(combobox(page, 'Author')).toHaveValue('Deleted or hidden entry');
  await expect(link(sidebar(page), 'Settings')).toBeHidden();
  await expect(button(page, 'Publish')).toBeHidden();
  await textbox(page, 'Title').fill('Worked on');
  await save(page);

  const query = 'query($post: ID!) { blogPost(id: $post, stage: DRAFT) { title author { name } } }';
  expect(await host.admin(query, { post })).toEqual({
    blogPost: { title: 'Worked on', author: { name: 'Out of sight' } },
  });
});

test('a role hides one field and locks another, and cannot empty the trash', async ({ page, host }) => {
  const id = await create(host, 'ShowcaseSpecimen', { title: 'Guarded', notes: 'Private', count: 1, tags: ['kept'] });
  await update(host, 'ShowcaseSpecimen', id, { notes: 'Still private', count: 2 });
  await remove(host, 'ShowcaseSpecimen', await create(host, 'ShowcaseSpecimen', { title: 'Binned' }));
  await page.goto('roles/new');
  await textbox(page, 'Title').fill('Proofreader');
  await page.getByRole('checkbox', { name: 'Specimens: Update' }).check();
  await page.getByRole('checkbox', { name: 'Specimens: Delete' }).check();
  await expect(page.getByRole('checkbox', { name: 'Specimens: Empty trash' })).not.toBeChecked();
  await button(page, 'Fields of Specimens: All').click();
  for (const name of ['Notes: Hidden', 'Count: Read-only', 'Sections: Read-only']) {
    await page.getByRole('radio', { name }).check();
  }
  await button(page, 'Done').click();
  await button(page, 'Save role').click();
  await link(page, 'Proofreader').click();
  await expect(button(page, 'Fields of Specimens: 3 limited')).toBeVisible();

  const proofreader = account('Checker');
  await createUser(host, proofreader, 'proofreader');
  await switchTo(page, proofreader, `content/showcase/specimens/${id}`);
  await expect(textbox(page, 'Count')).not.toBeEditable();
  await expect(textbox(page, 'Notes')).toBeHidden();
  await expect(button(page, 'Add block')).toBeHidden();
  await textbox(page, 'Title').fill('Proofread');
  await save(page);
  expect(await readSpecimen(host, id, 'title notes count')).toEqual({
    title: 'Proofread',
    notes: 'Still private',
    count: 2,
  });

  await page.getByRole('link', { name: 'Version 2' }).click();
  await expect(change(page, 'Count')).toBeVisible();
  await expect(change(page, 'Notes')).toBeHidden();

  await visit(page, 'content/showcase/specimens/trash');
  await expect(button(page, 'Restore Binned')).toBeVisible();
  await expect(button(page, 'Actions for Binned')).toBeHidden();
  await expect(button(page, 'Empty trash')).toBeHidden();
});

test('a user is added, edited and deleted, and an API key is shown once and works until it is revoked', async ({
  page,
  host,
}) => {
  const user = account('Temporary');
  const row = page.getByRole('row', { name: user.email });
  await page.goto('users');
  await button(page, 'New user').click();
  await textbox(page, 'Name').fill(user.name);
  await textbox(page, 'Email').fill(user.email);
  await textbox(page, 'Password').fill(user.password);
  await button(page, 'Create user').click();
  await expect(row).toContainText('Editor');

  await button(row, 'Actions for Temporary').click();
  await page.getByRole('menuitem', { name: 'Edit' }).click();
  await choose(page, 'Role', 'Viewer');
  await button(page, 'Save').click();
  await expect(row).toContainText('Viewer');

  await button(row, 'Actions for Temporary').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await button(page.getByRole('dialog'), 'Delete').click();
  await expect(row).toBeHidden();

  await link(sidebar(page), 'API keys').click();
  await button(page, 'New key').click();
  await textbox(page, 'Name').fill('Website');
  await button(page, 'Create key').click();
  const secret = await textbox(page, 'Key').inputValue();
  await button(page, 'Done').click();
  await expect(page.getByRole('row', { name: 'Website' })).toContainText('Active');
  expect(await page.content()).not.toContain(secret);

  const withKey = host.withKey(secret);
  await expect(withKey('{ contentTypes { name } }')).resolves.toHaveProperty('contentTypes');
  await expect(withKey('mutation { createBlogAuthor(data: { name: "No" }) { id } }')).rejects.toMatchObject({
    code: 'FORBIDDEN',
  });

  await button(page, 'Revoke Website').click();
  await button(page.getByRole('dialog'), 'Revoke').click();
  await expect(page.getByRole('row', { name: 'Website' })).toContainText('Revoked');
  await expect(withKey('{ contentTypes { name } }')).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
});
