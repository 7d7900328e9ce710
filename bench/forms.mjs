import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { bundle, firstLoad } from '../tests/browser/support/bundle.mjs';
import { chromiumOptions } from '../tests/browser/support/chromium.mjs';

const sizes = [50, 500];
const rounds = 9;
const keystrokes = 60;
const largestRatio = 2;
const largestBundle = 35_000;

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const median = (numbers) => numbers.toSorted((one, other) => one - other)[Math.floor(numbers.length / 2)];

function report(holds, text) {
  console.log(`${holds ? 'ok  ' : 'FAIL'}  ${text}`);
  if (!holds) process.exitCode = 1;
}

async function open(browser, script, size) {
  const page = await browser.newPage();
  await page.setContent('<!doctype html><main></main>');
  await page.addScriptTag({ content: script, type: 'module' });
  await page.waitForFunction(() => window.showForm);
  await page.evaluate((count) => window.showForm(count), size);
  const devTools = await page.context().newCDPSession(page);
  // The thread's own processor time, which other work on the machine does not add to.
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  return { size, page, devTools, samples: [] };
}

async function timesOf(devTools) {
  const { metrics } = await devTools.send('Performance.getMetrics');
  const milliseconds = (name) => metrics.find((metric) => metric.name === name).value * 1000;
  return { script: milliseconds('ScriptDuration'), total: milliseconds('TaskDuration') };
}

/** Real key presses, each followed by a frame, so that the total includes style, layout and paint. */
async function typeRound({ page, devTools }) {
  await page.locator('[name=field0]').fill('ab');
  await page.evaluate(() => window.drawn.splice(0));
  const before = await timesOf(devTools);
  for (let count = 0; count < keystrokes; count++) {
    await page.keyboard.press('x');
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  const after = await timesOf(devTools);
  return {
    script: (after.script - before.script) / keystrokes,
    total: (after.total - before.total) / keystrokes,
    drawn: await page.evaluate(() => window.drawn),
  };
}

const browser = await chromium.launch(chromiumOptions());
try {
  const script = await bundle(beside('forms-page.mjs'));
  const forms = [];
  for (const size of sizes) forms.push(await open(browser, script, size));
  for (const form of forms) await typeRound(form);
  for (let round = 0; round < rounds; round++) {
    for (const form of forms) form.samples.push(await typeRound(form));
  }

  for (const { size, samples } of forms) {
    const drawn = samples.flatMap((sample) => sample.drawn);
    const names = [...new Set(drawn)].sort().join(' and ');
    const each = drawn.length / (rounds * keystrokes);
    report(names === 'field0 and field1' && each === 2, `${size} fields: a keystroke draws ${each} fields, ${names}`);
  }
  for (const [measure, label] of Object.entries({ script: 'script', total: 'all main-thread work' })) {
    const [small, large] = forms.map(({ samples }) => median(samples.map((sample) => sample[measure])));
    const times = `${small.toFixed(2)} ms with ${sizes[0]} fields, ${large.toFixed(2)} ms with ${sizes[1]}`;
    report(
      large <= small * largestRatio,
      `a keystroke, ${label}: ${times}, ${(large / small).toFixed(2)} times (at most ${largestRatio})`,
    );
  }
} finally {
  await browser.close();
}

const bytes = gzipSync(await firstLoad(beside('forms-exports.mjs'), [/^react(-dom)?($|\/)/])).length;
report(bytes <= largestBundle, `core with the React bindings: ${bytes} bytes gzipped (at most ${largestBundle})`);
