import { createAdministrator } from './support/accounts';
import { link, save, sidebar, textbox } from './support/content';
import { expect, test } from './support/fixtures';

test('a dropped-in feature appears, and taking it out and putting it back loses nothing', async ({
  page,
  startHost,
}) => {
  const host = await startHost({ plugins: ['Events'] });
  await createAdministrator(page.request, host);
  const publicEvents = () => host.anonymous('{ eventsEvents { nodes { title venue price } } }');
  const published = { eventsEvents: { nodes: [{ title: 'Open day', venue: 'Main hall', price: 12.5 }] } };

  await page.goto(`${host.url}/admin`);
  await link(sidebar(page), 'Events').click();
  await link(page, 'New Event').click();
  await textbox(page, 'Title').fill('Open day');
  await textbox(page, 'Venue').fill('Main hall');
  await textbox(page, 'Price').fill('12.5');
  await save(page, 'Publish');
  await textbox(page, 'Venue').fill('Garden');
  await save(page);
  expect(await publicEvents()).toEqual(published);
  const { pathname } = new URL(page.url());

  await host.restart(() => host.removePlugin('Events'));
  await expect(publicEvents()).rejects.toThrow(/eventsEvents/);
  await page.goto(host.url + pathname);
  await expect(page.getByRole('heading', { name: 'There is nothing at this address' })).toBeVisible();
  await expect(link(sidebar(page), 'Events')).toBeHidden();

  await host.restart(() => host.addPlugin('Events'));
  expect(await publicEvents()).toEqual(published);
  await page.goto(host.url + pathname);
  await expect(textbox(page, 'Venue')).toHaveValue('Garden');
});
