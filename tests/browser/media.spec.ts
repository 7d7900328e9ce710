import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import {
  button,
  chooseFromMenu,
  create,
  group,
  link,
  openEntryId,
  region,
  save,
  sidebar,
  switchLanguage,
  textbox,
} from './support/content';
import { drop, holdUploads, imageFile, slowUploads, textFile } from './support/files';
import { expect, signedInTest as test } from './support/fixtures';
import { visit } from './support/navigation';
import { openPlainForm } from './support/plainForm';

const library = 'content/media/files';

const folderPath = (page: Page) => page.getByRole('navigation', { name: 'Folder path' });
const files = (page: Page) => page.getByRole('list', { name: 'Files' });

test('a dropped photo gets alt text and a focal point, and shows the post that uses it', async ({ page, host }) => {
  await page.goto(library);
  await expect(sidebar(page).getByRole('link', { name: /Media|Files|Folders/ })).toHaveText(['Media']);
  await button(page, 'New folder').click();
  await textbox(page, 'Name').fill('Harbour');
  await button(page, 'Create').click();
  await link(page, 'Harbour').click();
  await expect(folderPath(page)).toHaveText(/All files.*Harbour/);

  const photo = await imageFile(page, 'quay.jpg');
  const speedUp = await slowUploads(page, 100_000);
  await drop(folderPath(page), photo);
  await expect(page.getByRole('progressbar', { name: 'Uploading quay.jpg' })).toHaveAttribute(
    'aria-valuenow',
    /^[1-9]\d?$/,
  );
  await speedUp();
  await expect(region(page, 'Uploads')).toContainText('1 file uploaded');
  await expect(files(page).locator('img')).toHaveJSProperty('naturalWidth', 400);
  await expectAccessible(page, 'the library');

  await link(page, 'quay.jpg').click();
  await expect(region(page, 'Used in')).toContainText('No entry');
  const id = openEntryId(page);
  await page.getByRole('img', { name: 'quay.jpg' }).click({ position: { x: 150, y: 300 } });
  await page.keyboard.press('Shift+ArrowRight');
  await switchLanguage(page, 'German');
  await page.getByRole('textbox', { name: /^Alt/ }).fill('Der Kai');
  await save(page, 'Save');
  await expectAccessible(page, 'a file');

  const post = await create(host, 'BlogPost', { title: 'Along the quay' });
  await visit(page, `content/blog/posts/${post}`);
  const image = group(page, 'Image');
  await button(image, 'Choose from the library').click();
  await button(page.getByRole('dialog'), 'Harbour').click();
  await expect(files(page).getByRole('button')).toHaveText(['quay.jpg']);
  await expectAccessible(page, 'the picker');
  await button(page, 'quay.jpg').click();
  await button(image, 'Describe the image').click();
  await textbox(page, 'Alt text (English)').fill('The quay');
  await page.keyboard.press('Enter');
  await expect(image).not.toContainText('No alt text');
  await save(page);

  await link(image, 'quay.jpg').click();
  await expect(link(region(page, 'Used in'), 'Along the quay')).toBeVisible();
  const query = `query($id: ID!) {
    file: mediaFile(id: $id) { alt focalX focalY folder { name } }
    german: mediaFile(id: $id, locale: "de") { alt }
  }`;
  expect(await host.admin(query, { id })).toEqual({
    file: { alt: 'The quay', focalX: 0.35, focalY: 0.75, folder: { name: 'Harbour' } },
    german: { alt: 'Der Kai' },
  });

  await link(page.getByRole('main'), 'Media').click();
  await chooseFromMenu(page, 'Actions for the folder Harbour', 'Delete');
  await button(page, 'Move to trash').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible();
  await button(page, 'Cancel').click();
  await page.getByRole('checkbox', { name: 'Select quay.jpg' }).check();
  await button(region(page, 'Selection'), 'Delete').click();
  await expect(page.getByRole('dialog')).toContainText('quay.jpg: in 1 place');
  await button(page, 'Move to trash').click();
  await expect(page.getByText('No files here yet')).toBeVisible();
});

test('script in a name or an SVG never runs, and a truncated image is refused with a reason', async ({
  page,
  host,
}) => {
  const alerts: string[] = [];
  page.on('dialog', (dialog) => {
    alerts.push(dialog.message());
    void dialog.dismiss();
  });
  const folder = await create(host, 'MediaFolder', { name: 'Odd files' });
  await page.goto(`${library}?folder=${folder}`);
  const named = await imageFile(page, '<img src=x onerror=alert(1)>.png', 'image/png');
  const whole = await imageFile(page, 'cut.jpg');
  const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90" onload="alert(2)">
    <script>alert(3)</script><circle cx="45" cy="45" r="40"/></svg>`;
  await drop(folderPath(page), named, textFile('dot.svg', drawing, 'image/svg+xml'), {
    ...whole,
    buffer: whole.buffer.subarray(0, whole.buffer.length / 2),
  });

  const uploads = region(page, 'Uploads');
  await expect(uploads.getByRole('listitem').filter({ hasText: 'cut.jpg' }).getByRole('alert')).toContainText(
    /damaged|incomplete|truncated/,
  );
  await expect(uploads).toContainText('2 of 3 uploaded');
  await files(page)
    .getByRole('link', { name: /onerror=alert/ })
    .click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('onerror=alert');
  await page.goBack();
  await link(page, 'dot.svg').click();
  await expect(page.getByRole('img', { name: 'dot.svg' })).toHaveJSProperty('naturalWidth', 90);

  await page.goto((await page.getByRole('img', { name: 'dot.svg' }).getAttribute('src'))?.split('?')[0] ?? '');
  await expect(page.locator('circle')).toBeVisible();
  expect(alerts).toEqual([]);
});

test('a form waits for its attachments, which only a reader of the submission can download', async ({
  page,
  host,
  context,
  playwright,
}) => {
  const cookies = await context.cookies();
  await openPlainForm(page, host, 'showcase.claim');
  await page.getByLabel('Subject').fill('Broken gate');
  await page.getByLabel(/^Photo/).setInputFiles(textFile('notes.txt', 'Not a photo'));
  await expect(page.getByText('Choose a file of the type image/*.')).toBeVisible();

  const photo = await imageFile(page, 'gate.jpg');
  const release = await holdUploads(page);
  await page.getByLabel(/^Photo/).setInputFiles(photo);
  await page
    .getByLabel(/^Documents/)
    .setInputFiles([textFile('quote.txt', 'A new gate'), textFile('bill.txt', 'Paid')]);
  await button(page, 'Submit').click();
  await expect(page.getByRole('progressbar')).toHaveCount(3);
  await expectAccessible(page, 'attachments');
  const answer = page.waitForResponse((response) => /mutation Submit/.test(response.request().postData() ?? ''));
  release();
  const { id } = (await (await answer).json()).data.answer;

  await context.addCookies(cookies);
  await page.goto(`content/showcase/claims/${id}`);
  await expect(page.getByRole('main').locator('a[download]')).toHaveText(['gate.jpg', 'quote.txt', 'bill.txt']);
  const download = page.waitForEvent('download');
  await link(page, 'quote.txt').click();
  expect(await readFile(await (await download).path(), 'utf8')).toBe('A new gate');
  const stranger = await playwright.request.newContext({ storageState: { cookies: [], origins: [] } });
  expect([401, 403, 404]).toContain((await stranger.get((await download).url())).status());

  await visit(page, 'content/showcase/claims/new');
  await textbox(page, 'Subject').fill('Second gate');
  await drop(button(group(page, 'Photo'), 'Upload'), photo);
  await button(page, 'Submit').click();
  await link(page, 'View the submission').click();
  await expect(link(page, 'gate.jpg')).toBeVisible();
});
