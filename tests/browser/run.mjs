import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { findChromium } from './support/chromium.mjs';

if (!findChromium()) {
  const required = process.env.CI === 'true';
  const advice = 'Install Chromium, or set CHROMIUM_PATH to a Chromium or Chrome executable.';
  console.error(`${required ? 'Cannot run' : 'SKIPPED:'} the browser tests. ${advice}`);
  process.exit(required ? 1 : 0);
}

const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
const { status } = spawnSync(process.execPath, [playwright, 'test', ...process.argv.slice(2)], { stdio: 'inherit' });
process.exit(status ?? 1);
