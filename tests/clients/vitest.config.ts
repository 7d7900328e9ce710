import { compile } from 'svelte/compiler';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [
    {
      name: 'svelte',
      transform: (source, filename) => (filename.endsWith('.svelte') ? compile(source, { filename }).js : undefined),
    },
  ],
  // Svelte can mount a component only in its browser build.
  resolve: { conditions: ['browser'] },
  test: {
    // West of UTC and with summer time, where careless date handling shows.
    env: { TZ: 'America/Los_Angeles' },
    server: { deps: { inline: ['svelte'] } },
    testTimeout: 30_000,
    hookTimeout: 90_000,
  },
});
