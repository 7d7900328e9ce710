import type { Route } from '@playwright/test';
import { administrator } from './support/accounts';
import {
  addBlock,
  button,
  combobox,
  create,
  group,
  link,
  openEntryId,
  readSpecimen,
  save,
  sidebar,
  textbox,
  withoutLiveChanges,
} from './support/content';
import { expect, signedInTest as test } from './support/fixtures';
import { visit } from './support/navigation';

const specimens = 'content/showcase/specimens';

test('server errors appear at their fields and follow a block that moves', async ({ page, host }) => {
  await create(host, 'ShowcaseSpecimen', { title: 'Holder', code: 'DUP' });
  await page.goto(`${specimens}/new`);
  await textbox(page, 'Count').fill('101');
  await addBlock(page, group(page, 'Sections'), 'Figure');
  await textbox(page, 'Label').fill('Fine');
  await addBlock(page, group(page, 'Sections'), 'Quote');
  await button(page, 'Publish').click();

  await expect(page.getByRole('alert').filter({ hasText: 'Not published' })).toBeFocused();
  await expect(textbox(page, 'Title')).toHaveAccessibleDescription(/required/i);
  await expect(textbox(page, 'Count')).toHaveAttribute('aria-invalid', 'true');
  await button(page, 'Move Quote 2').press('ArrowUp');
  await page.getByRole('button', { name: 'Sections › Quote 1' }).click();
  await expect(textbox(page, 'Text')).toBeFocused();
  await expect(textbox(page, 'Text')).toHaveAccessibleDescription(/required/i);

  await textbox(page, 'Text').fill('Now filled in');
  await expect(textbox(page, 'Text')).not.toHaveAttribute('aria-invalid', 'true');
  await textbox(page, 'Title').fill('Corrected');
  await textbox(page, 'Count').fill('100');
  await textbox(page, 'Code').fill('DUP');
  await button(page, 'Publish').click();
  await expect(textbox(page, 'Code')).toHaveAttribute('aria-invalid', 'true');

  await textbox(page, 'Code').fill('NEW');
  await save(page, 'Publish');
  await expect(page.getByText('Not published')).toBeHidden();
});

test('unreadable text is refused rather than dropped, and an expired sign-in is renewed in place', async ({
  page,
  context,
  host,
}) => {
  const id = await create(host, 'ShowcaseSpecimen', { title: 'Malformed', day: '2024-03-10', opensAt: '14:30:00' });
  await withoutLiveChanges(page);
  await page.goto(`${specimens}/${id}`);
  await textbox(page, 'Amount').fill('12,5');
  await textbox(page, 'Extra').fill('{ oops');
  await textbox(page, 'Day').fill('03/10/202');
  await textbox(page, 'Opens at').press('Backspace');
  await button(page, 'Save draft').click();

  await expect(textbox(page, 'Amount')).toHaveAccessibleDescription(/Enter a number/);
  await expect(textbox(page, 'Extra')).toHaveAccessibleDescription(/not valid JSON/);
  await expect(textbox(page, 'Day')).toHaveAccessibleDescription(/Enter a day/);
  await expect(textbox(page, 'Opens at')).toHaveAccessibleDescription(/Enter a complete time/);
  await expect(page.getByRole('alert')).toContainText('Not saved');
  expect(await readSpecimen(host, id, 'day _meta { version }')).toEqual({ day: '2024-03-10', _meta: { version: 1 } });

  for (const label of ['Amount', 'Extra', 'Day']) await textbox(page, label).clear();
  await textbox(page, 'Opens at').fill('14:30');
  await textbox(page, 'Notes').fill('Typed before it expired');
  await page.waitForLoadState('networkidle');
  await context.clearCookies();
  await button(page, 'Save draft').click();

  const dialog = page.getByRole('dialog', { name: 'Sign in again' });
  await textbox(dialog, 'Password').fill('not the password');
  await button(dialog, 'Sign in').click();
  await expect(dialog.getByRole('alert')).toBeVisible();
  await textbox(dialog, 'Password').fill(administrator.password);
  await button(dialog, 'Sign in').click();

  await expect(page.getByText('Draft saved')).toBeVisible();
  await expect(textbox(page, 'Notes')).toHaveValue('Typed before it expired');
  expect(await readSpecimen(host, id, 'notes')).toEqual({ notes: 'Typed before it expired' });
});

test('neither a lost connection nor a slow first save loses what is typed', async ({ page, context, host }) => {
  await page.goto(`${specimens}/new`);
  await expect(textbox(page, 'Title')).toBeFocused();
  await page.keyboard.type('Slow');
  await context.setOffline(true);
  await button(page, 'Save draft').click();
  await expect(page.getByRole('alert')).toContainText('cannot be reached');
  await context.setOffline(false);

  await textbox(page, 'Title').press('End');
  const held: Route[] = [];
  await page.route('**/graphql', (route) => void held.push(route), { times: 1 });
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => held.length).toBe(1);
  await page.keyboard.type(' line');
  await held[0]?.continue();

  await expect(page).not.toHaveURL(/\/new$/);
  await expect(textbox(page, 'Title')).toHaveValue('Slow line');
  await expect(textbox(page, 'Title')).toBeFocused();
  expect(await readSpecimen(host, openEntryId(page), 'title')).toEqual({ title: 'Slow' });

  await combobox(page, 'Tags').fill('not yet entered');
  await page.keyboard.press('ControlOrMeta+s');
  await expect
    .poll(() => readSpecimen(host, openEntryId(page), 'title tags'))
    .toEqual({ title: 'Slow line', tags: ['not yet entered'] });
});

test('leaving with unsaved changes asks first, and a deleted entry says so', async ({ page, host }) => {
  await page.goto(`${specimens}/new`);
  await textbox(page, 'Title').click();
  await page.keyboard.type('Not saved');
  await link(sidebar(page), 'Roles').click();
  await button(page, 'Keep editing').click();
  await expect(textbox(page, 'Title')).toHaveValue('Not saved');

  const question = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await question).type()).toBe('beforeunload');
  await (await question).dismiss();

  await link(sidebar(page), 'Roles').click();
  await button(page, 'Discard changes').click();
  await expect(page.getByRole('heading', { name: 'Roles' })).toBeVisible();
  // What was discarded is not brought back.
  await page.goBack();
  await expect(textbox(page, 'Title')).toHaveValue('');

  const gone = await create(host, 'ShowcaseSpecimen', { title: 'Short-lived' });
  const id = await create(host, 'ShowcaseSpecimen', { title: 'Survivor', related: [gone] });
  await host.admin('mutation($id: ID!) { deleteShowcaseSpecimen(id: $id) }', { id: gone });

  await visit(page, `${specimens}/${gone}`);
  await expect(page.getByRole('heading', { name: 'This entry was not found' })).toBeVisible();
  await visit(page, `${specimens}/${id}`);
  await expect(group(page, 'Related')).toContainText('Deleted or hidden entry');
});
