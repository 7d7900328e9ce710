import { PlatformError } from '@platform-cms/core';
import { expect, test } from 'vitest';

// The language is read once, when its module loads.
localStorage.setItem('platform.language', 'de');
await (await import('../i18n/t')).loadLanguage();
const { inAdminLanguage } = await import('./refusals');

test("a refusal gets a German sentence for its code, and keeps the server's detail and field errors", () => {
  const fields = [{ path: 'title', code: 'required', message: 'Titel fehlt.' }];
  expect(inAdminLanguage(new PlatformError('FORBIDDEN', 'You may not publish.', fields))).toMatchObject({
    code: 'FORBIDDEN',
    message: 'Dazu sind Sie nicht berechtigt. (You may not publish.)',
    fields,
  });
});

test('a lost connection is told in German alone, and a cancelled request stays what it is', () => {
  expect(inAdminLanguage(PlatformError.unreachable())).toMatchObject({
    message: expect.stringMatching(/^Der Server[^(]+$/),
  });
  const aborted = new DOMException('Aborted', 'AbortError');
  expect(inAdminLanguage(aborted)).toBe(aborted);
});
