import { type BrowserContext, test as base, expect } from '@playwright/test';
import { createAdministrator } from './accounts';
import { Host } from './host';

export { expect };

interface SharedHost {
  host: Host;
  session: Awaited<ReturnType<BrowserContext['storageState']>>;
}

/** For tests that start servers of their own. Any uncaught error in the page fails the test. */
export const test = base.extend<{ startHost: typeof Host.start }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  startHost: async ({}, use) => {
    const hosts: Host[] = [];
    await use(async (options) => {
      const host = await Host.start(options);
      hosts.push(host);
      return host;
    });
    await Promise.all(hosts.map((host) => host.dispose()));
  },
  page: async ({ page }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** For tests that share their worker's server, with the Showcase plugin and the sample content, and start signed in as its administrator. */
export const signedInTest = test.extend<{ host: Host }, { shared: SharedHost }>({
  shared: [
    async ({ playwright }, use) => {
      const host = await Host.start({ plugins: ['Showcase'], samples: true });
      try {
        const request = await playwright.request.newContext();
        await createAdministrator(request, host);
        await use({ host, session: await request.storageState() });
      } finally {
        await host.dispose();
      }
    },
    { scope: 'worker' },
  ],
  host: ({ shared }, use) => use(shared.host),
  storageState: ({ shared }, use) => use(shared.session),
  baseURL: ({ shared }, use) => use(`${shared.host.url}/admin/`),
});
