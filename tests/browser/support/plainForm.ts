import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { bundle } from './bundle.mjs';
import type { Host } from './host';

let script: Promise<string> | undefined;

/** Opens a form with the unstyled defaults, on a page of the server's own origin, as someone who is not signed in. */
export async function openPlainForm(page: Page, host: Host, form: string, locale = 'en') {
  script ??= bundle(fileURLToPath(new URL('plainPage.ts', import.meta.url)));
  const body = await script;
  const html = `<!doctype html><html lang="${locale}"><meta charset="utf-8"><title>Form</title>
    <main></main><script type="module" src="/plain.js"></script></html>`;
  await page.context().clearCookies();
  await page.route('**/plain.js', (route) => route.fulfill({ body, contentType: 'text/javascript; charset=utf-8' }));
  await page.route('**/plain?*', (route) => route.fulfill({ body: html, contentType: 'text/html' }));
  await page.goto(`${host.url}/plain?${new URLSearchParams({ form, locale })}`);
}
