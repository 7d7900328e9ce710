import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';

const wide = { width: 1440, height: 900 };
const narrow = { width: 390, height: 844 };

/** Waits until what has changed is drawn, and nothing moves any more. */
const settled = (page: Page) =>
  page.evaluate(async () => {
    await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
    const ending = document.getAnimations().filter(({ effect }) => effect?.getTiming().iterations !== Infinity);
    await Promise.allSettled(ending.map(({ finished }) => finished));
  });

/** No serious axe violation, and no sideways scrolling. */
export async function expectAccessible(page: Page, screen: string, options: axe.RunOptions = {}) {
  // Loading axe takes about as long as running it, so a document gets it once.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  await settled(page);

  const { serious, overflow } = await page.evaluate(async (chosen) => {
    const loaded = (window as unknown as { axe: typeof axe }).axe;
    // What lies behind a modal dialog is out of reach, and has been checked without it.
    const dialog = [...document.querySelectorAll('[aria-modal="true"]')].at(-1);
    const { violations } = await loaded.run(dialog ?? document, {
      ...chosen,
      resultTypes: ['violations'],
      selectors: false,
    });
    return {
      serious: violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
      overflow: document.documentElement.scrollWidth - window.innerWidth,
    };
  }, options);
  expect.soft(serious, screen).toEqual([]);
  expect.soft(overflow, `${screen} scrolls sideways`).toBeLessThanOrEqual(0);
}

async function switchScheme(page: Page, colorScheme: 'light' | 'dark') {
  await page.emulateMedia({ colorScheme });
  await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', colorScheme);
}

/** Checks what is on screen in light and dark, and at 390 px. Colours do not depend on the width, nor the rest on colours. */
export async function expectAccessibleEverywhere(page: Page, screen: string) {
  await expectAccessible(page, screen);
  await switchScheme(page, 'dark');
  await expectAccessible(page, `${screen}, dark`, { runOnly: ['color-contrast'] });
  await page.setViewportSize(narrow);
  await expectAccessible(page, `${screen}, at 390 px`, { rules: { 'color-contrast': { enabled: false } } });
  await page.setViewportSize(wide);
  await switchScheme(page, 'light');
}
