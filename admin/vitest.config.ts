import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    environment: 'happy-dom',
    // West of UTC and with summer time, where careless date handling shows.
    env: { TZ: 'America/Los_Angeles' },
  },
});
