import type { Page } from '@playwright/test';
import { button, create, readSpecimen, statusPanel, textbox, update } from './support/content';
import { expect, signedInTest as test } from './support/fixtures';

const type = 'ShowcaseSpecimen';
const timeZone = 'Asia/Tokyo';
test.use({ timezoneId: timeZone });

/** Swedish dates are in ISO order. The input refuses a value whose seconds are written out as zero. */
const inSeconds = (seconds: number) =>
  new Date(Date.now() + seconds * 1000).toLocaleString('sv', { timeZone }).replace(' ', 'T').replace(/:00$/, '');

async function scheduleFor(page: Page, localTime: string) {
  await textbox(page, 'Date and time').fill(localTime);
  await textbox(page, 'Date and time').press('Enter');
}

test('a plan is refused in the past, replaced, carried out and cancelled, and one that fails says why', async ({
  page,
  context,
  host,
}) => {
  const id = await create(host, type, { title: 'Embargoed' });
  const plans = async () => (await readSpecimen(host, id, '_schedule { action at }'))?._schedule;
  const live = () => host.anonymous(`{ entry: showcaseSpecimen(id: "${id}") { title } }`);
  await page.goto(`content/showcase/specimens/${id}`);

  await button(page, 'Schedule publishing').click();
  await expect(textbox(page, 'Date and time')).toHaveAccessibleDescription(/Asia\/Tokyo/);
  await scheduleFor(page, '2020-01-01T09:00');
  await expect(textbox(page, 'Date and time')).toHaveAccessibleDescription(/has passed/);
  expect(await plans()).toEqual([]);

  await scheduleFor(page, '2099-01-01T09:00');
  await expect(statusPanel(page)).toContainText(/Jan 1, 2099, 9:00\sAM \(Asia\/Tokyo\)/);
  expect(await plans()).toEqual([{ action: 'PUBLISH', at: expect.stringMatching(/^2099-01-01T00:00:00/) }]);
  expect(await live()).toEqual({ entry: null });

  await button(page, 'Reschedule publishing').click();
  await scheduleFor(page, inSeconds(4));

  // The plan that fails runs in another tab meanwhile, so that the clock is waited for only once.
  const failing = await create(host, type, { title: 'Complete for now' });
  const at = new Date(Date.now() + 3000).toISOString();
  await host.admin(`mutation { publishShowcaseSpecimen(id: "${failing}", at: "${at}") { id } }`);
  await update(host, type, failing, { title: null });
  const other = await context.newPage();
  await other.goto(`content/showcase/specimens/${failing}`);

  await expect(statusPanel(page).getByText('Published', { exact: true })).toBeVisible();
  expect(await live()).toEqual({ entry: { title: 'Embargoed' } });

  await button(page, 'Schedule unpublishing').click();
  await scheduleFor(page, '2099-01-01T09:00');
  await button(page, 'Cancel unpublishing').click();
  await expect(button(page, 'Schedule unpublishing')).toBeVisible();
  expect(await plans()).toEqual([]);

  await expect(statusPanel(other)).toContainText('Could not be published');
  await expect(statusPanel(other).getByRole('alert')).toContainText(/required/i);
  await button(other, 'Cancel publishing').click();
  await expect(statusPanel(other).getByRole('alert')).toBeHidden();
});
