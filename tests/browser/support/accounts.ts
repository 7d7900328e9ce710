import { type APIRequestContext, expect, type Page } from '@playwright/test';
import type { Host } from './host';

export const administrator = { name: 'Administrator', email: 'admin@example.com', password: 'a long test password' };

/** Does what the set-up page does, which leaves `request` signed in. */
export async function createAdministrator(request: APIRequestContext, host: Host) {
  const token = new URLSearchParams(new URL(host.setupLink).hash.slice(1)).get('token');
  const response = await request.post(`${host.url}/auth/setup`, {
    headers: { 'X-Platform-Csrf': '1' },
    data: { ...administrator, token },
  });
  await expect(response).toBeOK();
}

export async function signIn(page: Page, { email, password }: { email: string; password: string }) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
}
