import { createForm, PlatformError } from '@platform-cms/core';
import { type AttachmentPost, attachmentsOf } from '@platform-cms/core/uploads';
import { expect, test, vi } from 'vitest';
import { field, formOf } from '../support/definitions';

const definition = formOf([
  field('photo', 'attachment', { scalar: 'JSON', accept: ['image/*'], maxBytes: 1024 ** 2 }),
  field('documents', 'attachment', { scalar: 'JSON', list: true }),
]);

const fileNamed = (name: string, type = 'image/png', size = 3) => new File([new Uint8Array(size)], name, { type });
const stored = (name: string) => ({ id: name, name, contentType: 'image/png', size: 3 });
const settled = () => new Promise((resolve) => setTimeout(resolve));

/** A form whose uploads end when the test says so. */
function start(name: string) {
  const onSubmit = vi.fn(async () => undefined);
  const form = createForm(definition, { onSubmit });
  const posts: { path: string; progress: (share: number) => void; arrive: () => void; refuse: () => void }[] = [];
  const post: AttachmentPost = (path, file, { onProgress, signal }) =>
    new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason));
      posts.push({
        path,
        progress: (share) => onProgress?.(share),
        arrive: () => resolve(stored(file.name)),
        refuse: () => reject(new PlatformError('VALIDATION', 'It is damaged.')),
      });
    });
  return { form, onSubmit, posts, attachments: attachmentsOf(form, form.field(name), post) };
}

test('a submission waits for every upload, and holds the files in their order', async () => {
  const { form, onSubmit, posts, attachments } = start('documents');
  attachments.add([fileNamed('one'), fileNamed('two')]);
  const sent = form.submit();
  posts[0]?.progress(0.5);
  expect(posts[0]?.path).toBe('media/attachments?form=test.form&field=documents');
  expect(attachments.get()).toMatchObject([{ status: 'sending', progress: 0.5 }, { status: 'waiting' }]);

  posts[0]?.arrive();
  await settled();
  expect(onSubmit).not.toHaveBeenCalled();
  posts[1]?.arrive();
  expect(await sent).toBe(true);
  expect(form.output().documents).toEqual([stored('one'), stored('two')]);
  expect(attachments.get()).toEqual([]);
});

test('a refused upload ends the submission that waited for it, and can be tried again', async () => {
  const { form, onSubmit, posts, attachments } = start('photo');
  attachments.add([fileNamed('one')]);
  const sent = form.submit();
  posts[0]?.refuse();
  expect(await sent).toBe(false);
  expect(onSubmit).not.toHaveBeenCalled();
  expect(attachments.get()[0]?.error?.message).toBe('It is damaged.');

  attachments.get()[0]?.retry();
  const sentAgain = form.submit();
  posts[1]?.arrive();
  expect(await sentAgain).toBe(true);
  expect(form.output().photo).toEqual(stored('one'));
});

test('a newer file, and a reset, each cancel what is on its way', async () => {
  const { form, posts, attachments } = start('photo');
  attachments.add([fileNamed('old')]);
  attachments.add([fileNamed('new')]);
  posts[1]?.arrive();
  posts[0]?.arrive();
  await settled();
  expect(form.output().photo).toEqual(stored('new'));

  attachments.add([fileNamed('late')]);
  form.reset();
  posts[2]?.arrive();
  await settled();
  expect(form.output().photo).toBeNull();
  expect(attachments.get()).toEqual([]);
});

test.each([
  [fileNamed('large', 'image/png', 1024 ** 2 + 1), 'This file is larger than 1 MB.'],
  [fileNamed('notes', 'text/plain'), 'Choose a file of the type image/*.'],
])('a file that the field does not take is refused without being sent', async (file, message) => {
  const { posts, attachments } = start('photo');
  attachments.add([file]);
  await settled();
  expect(attachments.get()[0]?.error?.message).toBe(message);
  expect(posts).toEqual([]);
});
