import { button, create, group, save, textbox, update } from './support/content';
import { expect, signedInTest as test } from './support/fixtures';

const regionsWith = (title: string) => [
  {
    _key: 'body',
    items: [
      { _key: 'outer', systemGroup: { title, items: [{ _key: 'inner', systemGroup: {} }] } },
      { _key: 'faq', systemAccordion: { panels: [{ _key: 'panel', title: 'Delivery' }] } },
    ],
  },
  { _key: 'side', name: 'sidebar' },
];

test('an item moves to another list by keyboard, with its translation', async ({ page, host }) => {
  const id = await create(host, 'SystemRoute', { title: 'Moving', path: '/moving', regions: regionsWith('Offers') });
  await update(host, 'SystemRoute', id, { regions: regionsWith('Angebote') }, 'de');
  await page.goto(`content/site/pages/${id}`);

  await button(page, 'Move Group 1 to…').press('Enter');
  const lists = page.getByRole('dialog').getByRole('button', { name: /Items$/ });
  await expect(lists).toHaveText([
    /^Region 1 body › Accordion 2 .* › .*1 Delivery › Items$/,
    'Region 2 sidebar › Items',
  ]);
  await expect(lists.first()).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(textbox(group(page, 'Region 2'), 'Title')).toBeFocused();
  await save(page);

  const query = 'query($id: ID!, $locale: String) { systemRoute(id: $id, stage: DRAFT, locale: $locale) { _json } }';
  for (const [locale, title] of Object.entries({ en: 'Offers', de: 'Angebote' })) {
    const regions = [{ items: [{ _key: 'faq' }] }, { items: [{ title, items: [{ _type: 'system.group' }] }] }];
    expect(await host.admin(query, { id, locale })).toMatchObject({ systemRoute: { _json: { regions } } });
  }
});
