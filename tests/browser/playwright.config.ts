import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './support/chromium.mjs';

export default defineConfig({
  testMatch: '*.spec.ts',
  forbidOnly: process.env.CI === 'true',
  // Each worker runs a server as well as a browser.
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
    timezoneId: 'UTC',
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 15_000,
    screenshot: 'only-on-failure',
    launchOptions: chromiumOptions(),
  },
});
