import type { Page } from '@playwright/test';
import { button, create, group, textbox } from './support/content';
import { drop, imageFile } from './support/files';
import { expect, signedInTest as test } from './support/fixtures';

/** Keeps the next upload to the library from reaching the server, until the function that it gives is called. */
async function holdUpload(page: Page) {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route('**/media', (route) => released.then(() => route.continue()), { times: 1 });
  return release;
}

test('saving waits for the uploads of a file field and of rich text, and stops if one is cancelled', async ({
  page,
  host,
}) => {
  const id = await create(host, 'BlogPost', { title: 'Slow pictures' });
  await page.goto(`content/blog/posts/${id}`);
  const picture = await imageFile(page, 'slow.jpg');
  const upload = button(group(page, 'Image'), 'Upload');
  const query = 'query($id: ID!) { post: blogPost(id: $id, stage: DRAFT) { image { name } body { json } } }';
  const stored = async () => (await host.admin<{ post: object }>(query, { id })).post;

  await holdUpload(page);
  await drop(upload, picture);
  await button(page, 'Publish').click();
  await expect(page.getByText('Waiting for uploads…')).toBeVisible();
  await button(page, 'Cancel uploading slow.jpg').click();
  await expect(page.getByRole('alert')).toContainText(/Not published.*An upload failed or was cancelled/);

  for (const [target, expected] of [
    [upload, { image: { name: 'slow.jpg' } }],
    [textbox(page, 'Body'), { body: { json: [{ _type: 'image' }] } }],
  ] as const) {
    const release = await holdUpload(page);
    await drop(target, picture);
    await button(page, 'Save draft').click();
    await expect(page.getByText('Waiting for uploads…')).toBeVisible();
    release();
    await expect(page.locator('[data-loading]')).toHaveCount(0);
    expect(await stored()).toMatchObject(expected);
  }
});
