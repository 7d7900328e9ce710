import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../tests/browser/support/chromium.mjs';
import { graphql, median, report } from './support.mjs';
import { auth, load, newDataDirectory, startPlatform } from './targets/workload.mjs';

const sizes = process.argv.length > 2 ? process.argv.slice(2, 4).map(Number) : [1_000, 100_000];
const warmUps = 2;
const rounds = 9;
const largestRatio = 1.5;
const largestScripts = 350_000;
const rowsOnPage = 25;

/** A server with so many posts, started afresh, and a browser that is signed in to it. */
async function prepare(browser, size) {
  const directory = newDataDirectory();
  const loading = await startPlatform(directory);
  await load(graphql, loading.url, size);
  const account = { email: 'bench@example.com', password: randomBytes(16).toString('hex') };
  const createUser = `mutation($email: String!, $password: String!) {
    createUser(email: $email, name: "Bench", role: "administrator", password: $password) { id }
  }`;
  await graphql(loading.url, createUser, account, auth);
  await loading.stop();

  const server = await startPlatform(directory);
  const baseURL = new URL('/admin/content/bench/', server.url).href;
  const context = await browser.newContext({ baseURL, locale: 'en-US', viewport: { width: 1440, height: 900 } });
  const signIn = await context.request.post('/auth/sign-in', { headers: { 'X-Platform-Csrf': '1' }, data: account });
  if (!signIn.ok()) throw new Error(`Signing in failed: ${await signIn.text()}`);
  await context.addInitScript(watchRows, rowsOnPage);
  return { size, server, page: await context.newPage(), times: {} };
}

/** Runs in the page. `rowsShown` gives the time of the first frame that has a whole page of posts. */
function watchRows(count) {
  window.rowsShown = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (document.querySelectorAll('[aria-label="Posts"] tbody tr').length < count) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    });
    observer.observe(document, { childList: true, subtree: true });
  });
}

const counted = (page, count) =>
  page.getByText(`1–${rowsOnPage} of ${count.toLocaleString('en-US')}`, { exact: true }).waitFor();

/** Everything that the first visit fetches until the network is quiet, whether or not the rows wait for it. */
async function scriptsOfFirstList({ page, size }) {
  const scripts = [];
  const record = (response) => response.headers()['content-type']?.includes('javascript') && scripts.push(response);
  page.on('response', record);
  await page.goto('posts', { waitUntil: 'networkidle' });
  await counted(page, size);
  page.off('response', record);
  return Promise.all(
    scripts.map(async (script) => ({ url: script.url(), bytes: gzipSync(await script.body()).length })),
  );
}

async function openAddress({ page }) {
  await page.goto('posts');
  return page.evaluate(() => window.rowsShown);
}

/** Starting the admin takes most of a page load, and could hide what the list itself takes. */
async function openFromSidebar({ page }) {
  await page.goto('authors');
  await counted(page, 50);
  return page.locator('nav a[href$="/bench/posts"]').evaluate(async (link) => {
    const began = performance.now();
    link.click();
    return (await window.rowsShown) - began;
  });
}

const ways = {
  'by its address': openAddress,
  'from the sidebar': openFromSidebar,
};

const browser = await chromium.launch(chromiumOptions());
try {
  const sites = [await prepare(browser, sizes[0]), await prepare(browser, sizes[1])];

  const scripts = await scriptsOfFirstList(sites[0]);
  const bytes = scripts.reduce((sum, script) => sum + script.bytes, 0);
  const modules = scripts.filter(({ url }) => url.includes('.admin.js')).length;
  report(
    bytes <= largestScripts,
    `the first list loads ${bytes} bytes of gzipped JavaScript (at most ${largestScripts}), in ${scripts.length} files, ${modules} of them from features`,
  );

  // The sizes take turns, so that a busy moment weighs on both.
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const [way, open] of Object.entries(ways)) {
      for (const site of sites) {
        site.times[way] = [...(site.times[way] ?? []), await open(site)];
        // The count comes after the rows. It must be right, and over before the next turn.
        await counted(site.page, site.size);
      }
    }
  }

  for (const way of Object.keys(ways)) {
    const [small, large] = sites.map(({ times }) => median(times[way].slice(warmUps)));
    const times = `${small.toFixed(0)} ms with ${sizes[0]} entries, ${large.toFixed(0)} ms with ${sizes[1]}`;
    report(
      large <= small * largestRatio,
      `opening a list ${way}: ${times}, ${(large / small).toFixed(2)} times (at most ${largestRatio})`,
    );
  }
  for (const { server } of sites) await server.stop();
} finally {
  await browser.close();
}
