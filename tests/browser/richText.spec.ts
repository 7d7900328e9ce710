import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import {
  button,
  change,
  choose,
  chooseFromMenu,
  create,
  pick,
  save,
  switchLanguage,
  textbox,
} from './support/content';
import { expect, signedInTest as test } from './support/fixtures';
import { type Host, repository } from './support/host';
import { reopen, visit } from './support/navigation';
import { fromGoogleDocs, fromWord } from './support/pastedHtml';

interface Block {
  _type: string;
  style?: string;
  listItem?: string;
  level?: number;
  children?: { text?: string; marks?: string[] }[];
  markDefs?: object[];
}

const body = (page: Page) => textbox(page, 'Body');
const textOf = ({ children }: Block) => children?.map(({ text }) => text).join('');
const spansWith = (blocks: Block[], mark: string) =>
  blocks.flatMap(({ children }) => children ?? []).flatMap(({ marks, text }) => (marks?.includes(mark) ? text : []));

async function openPost(page: Page, host: Host, title: string, json?: object[]) {
  const id = await create(host, 'BlogPost', { title, body: json && { json } });
  await (page.url().startsWith('http')
    ? visit(page, `content/blog/posts/${id}`)
    : page.goto(`content/blog/posts/${id}`));
  await expect(textbox(page, 'Title')).toHaveValue(title);
  await expect(body(page)).toHaveAttribute('contenteditable', 'true');
  return id;
}

async function storedBody(host: Host, id: string) {
  const query = 'query($id: ID!) { post: blogPost(id: $id, stage: DRAFT) { _json(depth: 0) } }';
  return (
    (await host.admin<{ post: { _json: { body: { json: Block[] } | null } } }>(query, { id })).post._json.body?.json ??
    []
  );
}

async function paste(page: Page, data: Record<string, string>, svg?: string) {
  await body(page).evaluate(
    (element, { data, svg }) => {
      const clipboardData = new DataTransfer();
      for (const [type, text] of Object.entries(data)) clipboardData.setData(type, text);
      if (svg) clipboardData.items.add(new File([svg], 'pasted.svg', { type: 'image/svg+xml' }));
      element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    },
    { data, svg },
  );
}

test('a text is written with the keyboard and the toolbar, translated and compared', async ({ page, host }) => {
  const target = await create(host, 'BlogPost', { title: 'Linked lighthouse' });
  const id = await openPost(page, host, 'Written by hand');
  const type = (text: string) => page.keyboard.type(text);
  const dialog = page.getByRole('dialog');

  await body(page).click();
  await type('## Tides\nA **high** one \n- Ebb\n');
  await page.keyboard.press('Tab');
  await type('Neap\n\n```sh\n# a *b*\nls\n\n\n');
  await page.keyboard.press('Control+k');
  await textbox(dialog, 'Address').fill('javascript:alert(1)');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('Use a web address');
  await dialog.getByText('An entry').click();
  await choose(page, 'Type', 'Post');
  await pick(page, 'Entry', 'Linked lighthouse');
  await button(dialog, 'Insert').click();
  await expect(body(page)).toBeFocused();

  await chooseFromMenu(page, 'Insert', 'Callout');
  await textbox(dialog, 'Text').fill('Mind the current');
  await button(dialog, 'Insert').click();
  await expect(body(page)).toContainText('Mind the current');
  await chooseFromMenu(page, 'Insert', 'Table');
  await expect(body(page)).toBeFocused();
  await button(page, 'Italic').click();
  await type('Port');
  await page.keyboard.press('Tab');
  await chooseFromMenu(page, 'Table', 'Remove this column');
  await chooseFromMenu(page, 'Table', 'Add a row below');
  await expectAccessible(page, 'Rich text');
  await save(page);

  const cells = [{ value: [{ children: [{ text: 'Port', marks: ['em'] }] }] }, {}];
  expect(await storedBody(host, id)).toMatchObject([
    { style: 'h2', children: [{ text: 'Tides' }] },
    { style: 'normal', children: [{ text: 'A ' }, { text: 'high', marks: ['strong'] }, { text: ' one ' }] },
    { listItem: 'bullet', level: 1, children: [{ text: 'Ebb' }] },
    { listItem: 'bullet', level: 2, children: [{ text: 'Neap' }] },
    { _type: 'code', language: 'sh', code: '# a *b*\nls' },
    { children: [{ text: 'Linked lighthouse' }], markDefs: [{ _type: 'entryLink', type: 'blog.post', id: target }] },
    { _type: 'system.callout', text: 'Mind the current' },
    { _type: 'table', headerRows: 1, rows: [{ cells }, {}, {}, {}] },
  ]);

  await switchLanguage(page, 'German');
  await expect(body(page)).not.toContainText('Tides');
  await button(page, 'Start from the text in English').click();
  await body(page)
    .getByText('Tides')
    .dblclick({ position: { x: 5, y: 5 } });
  await type('Gezeiten');
  await page.keyboard.press('Control+s');
  await expect(page.getByText('Unsaved changes')).toBeHidden();
  await switchLanguage(page, 'English');
  await expect(body(page).getByRole('heading')).toHaveText('Tides');
  await page.getByRole('link', { name: /Version 3/ }).click();
  await expect(change(page, 'Body (German)').getByRole('insertion')).toContainText(
    /^Gezeiten.*Callout: Mind the current/s,
  );
});

test('pasting keeps the structure of Word and Google Docs, and runs no script', async ({ page, host }) => {
  for (const [source, html] of Object.entries({ Word: fromWord, Docs: fromGoogleDocs })) {
    const id = await openPost(page, host, `Pasted from ${source}`);
    await body(page).click();
    await paste(page, { 'text/html': html, 'text/plain': 'Packing list' });
    await expect(body(page)).toContainText('dawn');
    await save(page);
    const blocks = await storedBody(host, id);
    expect(
      blocks.map((block) => [block.listItem ?? block.style, block.level, textOf(block)]),
      source,
    ).toEqual([
      ['h2', undefined, 'Packing list'],
      ['normal', undefined, 'Bring warm clothes and read the guide.'],
      ['bullet', 1, 'Tent'],
      ['bullet', 2, 'Pegs'],
      ['bullet', 1, 'Stove'],
      ['normal', undefined, 'Leave at dawn'],
    ]);
    expect(spansWith(blocks, 'strong'), source).toEqual(['warm']);
    expect(blocks[1]?.markDefs, source).toMatchObject([{ href: 'https://example.com/guide' }]);
  }
  await reopen(page);
  await expect(body(page).getByRole('heading', { level: 2 })).toHaveText('Packing list');
  await expect(body(page).locator('strong')).toHaveText(['warm']);

  const id = await openPost(page, host, 'Pasted with script');
  const script = 'window.ran = true';
  await body(page).click();
  await paste(page, {
    'text/html': `<p onclick="${script}"><a href="javascript:${script}">Press</a><script>${script}</script><svg onload="${script}"></svg></p>`,
  });
  await expect(body(page)).toHaveText('Press');
  await page.route('**/graphql', (route) =>
    route.request().postData()?.includes('convertRichText') ? route.abort() : route.fallback(),
  );
  await paste(page, { 'text/html': '<b>formatted</b>', 'text/plain': ' <b>plain</b>' });
  await expect(page.getByText('pasted without its formatting')).toBeVisible();
  await paste(
    page,
    {},
    `<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40" onload="${script}"><rect width="80" height="40"/></svg>`,
  );
  await body(page).locator('img').dblclick();
  await textbox(page, 'Alternative text').fill('A bar');
  await textbox(page, 'Caption').fill('Black');
  await button(page, 'Apply').click();
  await save(page);
  expect(await storedBody(host, id)).toMatchObject([
    { children: [{ text: expect.stringMatching(/^Press ?<b>plain<\/b>$/) }], markDefs: [] },
    { _type: 'image', asset: { _ref: expect.any(String) }, alt: 'A bar', caption: 'Black' },
  ]);
  expect(await page.evaluate(() => 'ran' in window)).toBe(false);
});

/** Opens the blocks after a paragraph of the test's own, types in that, and expects the rest to be stored as it was. */
async function expectToSurvive(page: Page, host: Host, title: string, blocks: object[]) {
  const first = { _type: 'block', _key: 'own', children: [{ _type: 'span', _key: 'text', text: 'Opening' }] };
  const id = await openPost(page, host, title, [first, ...blocks]);
  // The middle of the paragraph is past the end of its text.
  await body(page).locator('> :first-child').click();
  await expect(page.getByText('Unsaved changes')).toBeHidden();
  await page.keyboard.type('!');
  await save(page);
  const [edited, ...others] = await storedBody(host, id);
  expect(edited && textOf(edited)).toBe('Opening!');
  expect(others).toEqual(blocks);
  return id;
}

test('what the editor does not know survives it', async ({ page, host }) => {
  const mention = { _type: 'mention', _key: 'm', user: 'ada' };
  const markDefs = [{ _type: 'externalLink', _key: 'out', href: 'https://example.com', blank: true }];
  const children = [{ _type: 'span', _key: 's', text: 'Ask', marks: ['glow', 'out'] }, mention];
  const lead = { _type: 'block', _key: 'lead', style: 'lead', align: 'end', markDefs, children };
  const id = await expectToSurvive(page, host, 'Strange parts', [
    lead,
    { _type: 'map', _key: 'map', children: [{ zoom: 3 }] },
  ]);
  await expect(body(page)).toContainText('“map” cannot be shown here');

  await body(page).getByText('Ask').click();
  await page.keyboard.type('u');
  await save(page);
  const [, edited] = await storedBody(host, id);
  expect(edited).toMatchObject({ style: 'lead', align: 'end', markDefs });
  expect(edited?.children?.slice(0, 2)).toEqual([
    { ...children[0], text: expect.stringMatching(/^A(us|su)k$/) },
    mention,
  ]);
});

test('the bodies of a Sanity export survive the API and the editor', async ({ page, host }) => {
  const file = resolve(repository, process.env.PLATFORM_SHARED ?? '../shared', 'data/sanity/data.ndjson');
  test.skip(!existsSync(file), `${file} is absent. Set PLATFORM_SHARED to the folder that holds data/sanity.`);
  const documents = readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as { body?: object[] });
  const bodies = documents.flatMap(({ body }) => (body ? [body] : []));
  expect(bodies.length).toBeGreaterThan(0);
  for (const [index, blocks] of bodies.entries()) await expectToSurvive(page, host, `Exported ${index}`, blocks);
});
