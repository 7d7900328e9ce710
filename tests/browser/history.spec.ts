import { button, change, choose, create, quote, readSpecimen, save, textbox, update } from './support/content';
import { expect, signedInTest as test } from './support/fixtures';
import { visit } from './support/navigation';

const type = 'ShowcaseSpecimen';

test('any two versions are compared field by field, and an old one is brought back', async ({ page, host }) => {
  const relative = await create(host, type, { title: 'Near relative' });
  const sections = [quote('a', 'One'), quote('b', 'Two'), quote('c', 'Three'), quote('d', 'Four')];
  const id = await create(host, type, { title: 'The quiet harbour', sections }, true);
  await update(host, type, id, {
    tone: 'VERY_LOUD',
    related: [relative],
    extra: { depth: 4 },
    sections: [quote('d', 'Four'), quote('b', 'Two'), quote('c', 'Three more'), quote('e', 'Five')],
  });
  await update(host, type, id, { sections: [{ _key: 'd' }, quote('b', 'Zwei'), { _key: 'c' }, { _key: 'e' }] }, 'de');
  await page.goto(`content/showcase/specimens/${id}`);
  await textbox(page, 'Title').fill('The <b>busy</b> harbour');
  await save(page);

  const versions = page.getByRole('region', { name: 'History' }).getByRole('link');
  await expect(versions).toHaveText([/Version 4Administrator · just now/, /Version 3/, /Version 2/, /Version 1Live/]);
  await textbox(page, 'Notes').fill('Not saved');
  await versions.first().click();
  await expect(change(page, 'Title').getByRole('deletion')).toHaveText(['quiet']);
  await expect(change(page, 'Title').getByRole('insertion')).toHaveText(['<b>busy</b>']);
  await expect(change(page, 'Sections')).toBeHidden();
  await button(page, 'Back to the form').click();
  await expect(textbox(page, 'Notes')).toHaveValue('Not saved');

  await page.goBack();
  await choose(page, 'From', 'Version 1 · live');
  await expect(page).toHaveURL(/version=4&against=1/);
  await expect(change(page, 'Tone').getByRole('insertion')).toHaveText('Very loud');
  await expect(change(page, 'Related').getByRole('insertion')).toHaveText('Near relative');
  await expect(change(page, 'Extra').getByRole('insertion')).toHaveText('depth: 4');
  await expect(change(page, 'Quote')).toContainText(/Removed from position 1.*One/);
  await expect(change(page, 'Quote 1')).toContainText('Moved from position 4');
  await expect(change(change(page, 'Quote 2'), 'Text (German)').getByRole('insertion')).toHaveText('Zwei');
  await expect(change(change(page, 'Quote 3'), 'Text (English)').getByRole('insertion')).toHaveText('more');
  await expect(change(page, 'Quote 4')).toContainText(/Added.*Five/);

  await button(page, 'Revert to version 1').click();
  await expect(page.getByRole('dialog')).toContainText('Your unsaved changes will be lost');
  await button(page, 'Revert').click();
  await expect(textbox(page, 'Title')).toHaveValue('The quiet harbour');
  await expect(versions).toHaveCount(5);
  expect(await readSpecimen(host, id, 'title notes tone')).toEqual({
    title: 'The quiet harbour',
    notes: null,
    tone: null,
  });

  await visit(page, `content/showcase/specimens/${id}?version=99`);
  await expect(page.getByText('That version is not in the history')).toBeVisible();
});

test('a long history is listed on demand', async ({ page, host }) => {
  const id = await create(host, type, { title: 'Often saved', count: 1 });
  for (let count = 2; count <= 23; count++) await update(host, type, id, { count });
  await page.goto(`content/showcase/specimens/${id}?version=23`);

  await choose(page, 'From', 'List older versions');
  await page.getByRole('option', { name: 'Version 2', exact: true }).click();
  await expect(change(page, 'Count').getByRole('deletion')).toHaveText('2');
  await button(page, 'Show older versions').click();
  await expect(page.getByRole('region', { name: 'History' }).getByRole('link')).toHaveCount(23);
});
