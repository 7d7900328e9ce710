import { button, create, group, link, quote, save, statusPanel, switchLanguage, textbox } from './support/content';
import { expect, signedInTest as test } from './support/fixtures';
import { reopen, visit } from './support/navigation';

test('a post is translated, and publishing names both languages', async ({ page, host }) => {
  const id = await create(host, 'BlogPost', { title: 'Spring tide', excerpt: 'Twice a month' }, true);
  const live = (locale: string) =>
    host.anonymous(`{ post: blogPost(id: "${id}", locale: "${locale}", fallback: false) { title excerpt } }`);

  await page.goto('content/blog/posts?q=spring');
  await expect(page.getByRole('row', { name: 'Spring tide' })).toContainText('German, Spanish');
  await switchLanguage(page, 'German');
  await expect(page.getByRole('row', { name: 'Spring tide' })).toContainText('2 fields');
  await link(page, 'Spring tide').click();
  await expect(page).toHaveURL(/locale=de/);
  await expect(textbox(page, 'Title')).toHaveValue('');
  await expect(textbox(page, 'Title')).toHaveAccessibleDescription('Not translated. English: “Spring tide”');
  await expect(page.getByRole('img', { name: 'In German' })).toHaveCount(3);
  await textbox(page, 'Title').fill('Springflut');

  await switchLanguage(page, 'English');
  await textbox(page, 'Excerpt').fill('At new and full moon');
  await button(page, 'Language: English').click();
  await expect(page.getByRole('menuitem', { name: 'German' })).toContainText('1 untranslated · unsaved changes');
  await page.getByRole('menuitem', { name: 'German' }).click();
  await expect(textbox(page, 'Title')).toHaveValue('Springflut');
  await save(page);

  await reopen(page);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Springflut');
  await expect(statusPanel(page)).toContainText('changes in English and German');
  await button(page, 'Publish changes').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText(['English', 'German']);
  expect(await live('de')).toEqual({ post: { title: null, excerpt: null } });
  await save(page, 'Publish');
  expect(await live('de')).toEqual({ post: { title: 'Springflut', excerpt: null } });
  expect(await live('en')).toEqual({ post: { title: 'Spring tide', excerpt: 'At new and full moon' } });
});

test('a block keeps its languages when it is moved, or removed and put back', async ({ page, host }) => {
  const sections = [quote('a', 'One'), quote('b', 'Two')];
  const id = await create(host, 'ShowcaseSpecimen', { title: 'Counting', sections });
  const texts = (locale: string) =>
    host.admin(`{ entry: showcaseSpecimen(id: "${id}", stage: DRAFT, locale: "${locale}", fallback: false) {
      sections { ... on ShowcaseQuote { text } }
    } }`);

  await page.goto(`content/showcase/specimens/${id}?locale=de`);
  await expect(textbox(group(page, 'Quote 2'), 'Text')).toHaveAccessibleDescription(/English: “Two”/);
  await textbox(group(page, 'Quote 2'), 'Text').fill('Zwei');
  await switchLanguage(page, 'English');
  await button(page, 'Remove Quote 2').click();
  await page.getByRole('button', { name: 'Undo' }).click();
  await button(page, 'Move Quote 2').press('ArrowUp');
  await save(page);

  expect(await texts('de')).toEqual({ entry: { sections: [{ text: 'Zwei' }, { text: null }] } });
  expect(await texts('en')).toEqual({ entry: { sections: [{ text: 'Two' }, { text: 'One' }] } });
});

test('an error in another language leads there, and no language is lost to it', async ({ page }) => {
  await page.goto('content/blog/posts/new?locale=es');
  await textbox(page, 'Title').fill('a'.repeat(201));
  await switchLanguage(page, 'English');
  await textbox(page, 'Title').fill('Neap tide');
  await button(page, 'Save draft').click();

  await page.getByRole('button', { name: /\(Spanish\)$/ }).click();
  await expect(textbox(page, 'Title')).toHaveValue('a'.repeat(201));
  await expect(textbox(page, 'Title')).toBeFocused();
  await textbox(page, 'Title').fill('Marea muerta');
  await save(page);
  await reopen(page);
  await expect(textbox(page, 'Title')).toHaveValue('Marea muerta');
  await expect(textbox(page, 'Title')).toHaveAccessibleDescription('English: “Neap tide”');

  await visit(page, 'content/blog/posts?locale=xx');
  await expect(page.getByRole('alert')).toContainText('There is no language “xx”');
});
