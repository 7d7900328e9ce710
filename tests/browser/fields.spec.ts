import { ExactNumber } from '@platform-cms/core';
import {
  addBlock,
  button,
  choose,
  combobox,
  create,
  group,
  link,
  openEntryId,
  pick,
  readSpecimen,
  save,
  textbox,
} from './support/content';
import { expect, signedInTest as test } from './support/fixtures';
import { reopen } from './support/navigation';

const specimens = 'content/showcase/specimens';

test.describe('plain values', () => {
  test.use({ timezoneId: 'Europe/Berlin' });

  test('every type survives a save and a fresh read, and can be cleared', async ({ page, host }) => {
    const typed = {
      Title: '<b>Plain</b> & "quoted" 日本語',
      Slug: 'plain-values',
      Notes: 'First line\nSecond line',
      Email: 'desk@example.com',
      Website: 'https://example.com/a?b=c',
      Phone: '+44 20 7946 0000',
      Code: 'ABC',
      Count: '42',
      Big: '9223372036854775807',
      Amount: '12345678901234.5678',
      Price: '19.99',
      Ratio: '0.125',
      Day: '02/29/2024',
      'Opens at': '14:30',
      'Happened at': '2024-07-01T09:15',
      Extra: '{\n  "id": 9007199254740993\n}',
    };
    await page.goto(`${specimens}/new`);
    for (const [label, value] of Object.entries(typed)) await textbox(page, label).fill(value);
    await expect(page.getByRole('switch', { name: 'Active' })).toBeChecked();
    await page.getByRole('switch', { name: 'Active' }).press('Space');
    await choose(page, 'Tone', 'Very loud');
    await save(page, 'Publish');

    const stored = {
      title: typed.Title,
      slug: typed.Slug,
      notes: typed.Notes,
      email: typed.Email,
      website: typed.Website,
      phone: typed.Phone,
      code: 'ABC',
      count: 42,
      big: new ExactNumber('9223372036854775807'),
      amount: new ExactNumber('12345678901234.5678'),
      price: 19.99,
      ratio: 0.125,
      active: false,
      day: '2024-02-29',
      opensAt: '14:30:00',
      happenedAt: expect.stringMatching(/^2024-07-01T07:15:00(\.0+)?Z$/),
      tone: 'VERY_LOUD',
      extra: { id: new ExactNumber('9007199254740993') },
    };
    expect(await readSpecimen(host, openEntryId(page), Object.keys(stored).join(' '))).toEqual(stored);

    await reopen(page);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(typed.Title);
    for (const [label, value] of Object.entries(typed)) await expect(textbox(page, label)).toHaveValue(value);
    await expect(page.getByRole('switch', { name: 'Active' })).not.toBeChecked();
    await expect(combobox(page, 'Tone')).toHaveValue('Very loud');

    for (const label of ['Notes', 'Amount', 'Day', 'Extra']) await textbox(page, label).clear();
    await save(page);
    expect(await readSpecimen(host, openEntryId(page), 'notes amount day extra count')).toEqual({
      notes: null,
      amount: null,
      day: null,
      extra: null,
      count: 42,
    });
  });
});

for (const timezoneId of ['America/Los_Angeles', 'Pacific/Auckland']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('a date stays the same day through three saves', async ({ page, host }) => {
      await page.goto(`${specimens}/new`);
      await textbox(page, 'Day').fill('2024-03-10');
      for (const round of [1, 2, 3]) {
        await textbox(page, 'Title').fill(`${timezoneId} ${round}`);
        await save(page);
        if (round === 1) await reopen(page);
        await expect(textbox(page, 'Day')).toHaveValue('03/10/2024');
        expect(await readSpecimen(host, openEntryId(page), 'day')).toEqual({ day: '2024-03-10' });
      }
    });
  });
}

test('lists and nested objects', async ({ page, host }) => {
  await page.goto(`${specimens}/new`);
  await textbox(page, 'Title').fill('Nested');
  for (const tag of ['007', 'salt, pepper']) {
    await combobox(page, 'Tags').fill(tag);
    await page.keyboard.press('Enter');
  }
  for (const score of ['3', '0', '9']) {
    await button(group(page, 'Scores'), 'Add row').click();
    await page.keyboard.type(score);
  }
  await button(page, 'Remove Scores 1').click();
  await button(page, 'Add Address').click();
  await textbox(page, 'Street').fill('1 Quay Road');
  await button(page, 'Add Contact').click();
  await textbox(group(page, 'Contact 1'), 'Name').fill('Front desk');
  await save(page);

  const selection = 'tags scores address { street city } contacts { name email }';
  expect(await readSpecimen(host, openEntryId(page), selection)).toEqual({
    tags: ['007', 'salt, pepper'],
    scores: [0, 9],
    address: { street: '1 Quay Road', city: null },
    contacts: [{ name: 'Front desk', email: null }],
  });

  await reopen(page);
  await expect(page.getByText('salt, pepper')).toBeVisible();
  await expect(textbox(page, 'Scores 1')).toHaveValue('0');
  await expect(textbox(page, 'Street')).toHaveValue('1 Quay Road');
  await expect(textbox(group(page, 'Contact 1'), 'Name')).toHaveValue('Front desk');

  await button(page, 'Remove Address').click();
  await button(page, 'Remove Contact 1').click();
  await save(page);
  expect(await readSpecimen(host, openEntryId(page), selection)).toMatchObject({ address: null, contacts: [] });
});

test('blocks nest, and move by keyboard and by dragging with their keys intact', async ({ page, host }) => {
  const sections = group(page, 'Sections');
  async function stored() {
    const entry = await readSpecimen(host, openEntryId(page), '_json(depth: 0)');
    return (entry as { _json: { sections: object[] } })._json.sections;
  }

  await page.goto(`${specimens}/new`);
  await textbox(page, 'Title').fill('Blocks');
  await button(sections, 'Add block').press('Enter');
  await expect(combobox(page, 'Search blocks')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(sections, 'Add block')).toBeFocused();
  await addBlock(page, sections, 'Quote');
  await page.keyboard.type('Outer words');
  await addBlock(page, sections, 'Figure');
  await textbox(group(page, 'Figure 2'), 'Label').fill('Visitors');
  await textbox(group(page, 'Figure 2'), 'Value').fill('120');
  await addBlock(page, sections, 'Columns');
  await addBlock(page, group(page, 'Items'), 'Quote');
  await textbox(group(page, 'Items'), 'Text').fill('Inner words');
  await save(page);

  const [quote, figure, columns] = await stored();
  expect([quote, figure, columns]).toMatchObject([
    { _type: 'showcase.quote', text: 'Outer words' },
    { _type: 'showcase.figure', label: 'Visitors', value: 120 },
    { _type: 'showcase.columns', items: [{ _type: 'showcase.quote', text: 'Inner words' }] },
  ]);

  await button(page, 'Remove Figure 2').click();
  await button(page, 'Undo removing Figure 2').click();
  await button(page, 'Move Quote 1').first().focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await expect(button(page, 'Move Quote 3')).toBeFocused();
  await save(page);
  expect(await stored()).toEqual([figure, columns, quote]);

  await reopen(page);
  await button(page, 'Move Columns 2').evaluate((handle) => handle.scrollIntoView({ block: 'center' }));
  await button(page, 'Move Columns 2').dragTo(button(page, 'Move Figure 1'), { steps: 10 });
  await expect(group(page, 'Columns 1')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(stored).toEqual([columns, figure, quote]);
});

test('references to one and to many in order, and their reverse', async ({ page, host }) => {
  for (const title of ['Granite', 'Basalt', 'Marble']) await create(host, 'ShowcaseSpecimen', { title });

  await page.goto(`${specimens}/new`);
  await textbox(page, 'Title').fill('Pebble');
  await pick(page, 'Parent', 'Granite');
  await pick(page, 'Add to Related', 'Basalt');
  await pick(page, 'Add to Related', 'Marble');
  await button(page, 'Move Marble').press('ArrowUp');
  await save(page);
  expect(await readSpecimen(host, openEntryId(page), 'parent { title } related { title }')).toEqual({
    parent: { title: 'Granite' },
    related: [{ title: 'Marble' }, { title: 'Basalt' }],
  });

  await reopen(page);
  await expect(group(page, 'Related').getByRole('link')).toHaveText(['Marble', 'Basalt']);
  await link(page, 'Open Granite').click();
  await link(group(page, 'Children'), 'Pebble').click();
  await button(page, 'Clear Parent').click();
  await save(page);
  expect(await readSpecimen(host, openEntryId(page), 'parent { id }')).toEqual({ parent: null });
});
