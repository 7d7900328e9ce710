import { expectAccessible } from './support/accessibility';
import { button, link, textbox } from './support/content';
import { expect, signedInTest as test } from './support/fixtures';
import type { Host } from './support/host';

async function createPage(host: Host, title: string, path: string, items: object[], fields = {}, publish = true) {
  const mutation = `mutation($data: SystemRouteInput!, $publish: Boolean!) {
    page: createSystemRoute(data: $data, publish: $publish) { id }
  }`;
  const data = { title, path, regions: [{ name: 'body', items }], ...fields };
  return (await host.admin<{ page: { id: string } }>(mutation, { data, publish })).page.id;
}

const card = (title: string, buttons: Record<string, object[]> = {}) => ({
  systemCard: { title, buttons: Object.entries(buttons).map(([label, actions]) => ({ label, actions })) },
});

const onlyWhen = (when: object, item: object) => ({ systemConditional: { cases: [{ when, items: [item] }] } });

test('buttons open dialogs, drawers, alerts and toasts, switch the theme, and a form is sent', async ({
  page,
  host,
}) => {
  const signUp = {
    systemForm: {
      form: 'marketing.newsletter',
      actions: [{ systemActionBack: {} }, { systemActionToast: { message: 'Welcome aboard' } }],
    },
  };
  const route = await createPage(host, 'Join us', '/tour/join', [signUp], { kind: 'DIALOG' });
  await createPage(host, 'Tour', '/tour', [
    card('Controls', {
      Drawer: [{ systemActionDrawer: { route } }],
      Dialog: [{ systemActionDialog: { route } }],
      Visit: [{ systemActionNavigate: { route } }],
      Lights: [{ systemActionAlert: { message: 'It gets dark now' } }, { systemActionToggleTheme: {} }],
    }),
    onlyWhen({ systemConditionTheme: { theme: 'DARK' } }, card('Good night')),
    onlyWhen({ systemConditionSignedIn: { signedIn: true } }, card('Hello again')),
    onlyWhen({ systemConditionScreenSize: { sizes: ['SMALL'] } }, card('On a phone')),
  ]);
  const dialog = page.getByRole('dialog', { name: 'Join us' });

  await page.goto(`${host.url}/site/tour`);
  await expect(page).toHaveTitle('Tour');
  await expect(page.getByText('Hello again')).toBeVisible();

  await button(page, 'Drawer').click();
  await expect(dialog).toHaveAttribute('data-placement', 'end');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Drawer')).toBeFocused();

  await link(page, 'Visit').click();
  await expect(dialog).toBeVisible();
  await expect(page).toHaveURL(/\/site\/tour\/join$/);
  await button(dialog, 'Close').click();
  await expect(page).toHaveURL(/\/site\/tour$/);

  await button(page, 'Dialog').click();
  await textbox(dialog, 'Email address').fill('tour@example.com');
  await expectAccessible(page, 'a form in a dialog');
  await button(dialog, 'Sign up').click();
  await expect(page.getByText('Welcome aboard')).toBeVisible();
  await expect(dialog).toBeHidden();

  await button(page, 'Lights').click();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await button(page.getByRole('alertdialog', { name: 'It gets dark now' }), 'OK').click();
  await expect(page.getByText('Good night')).toBeVisible();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  await expect(page.getByText('On a phone')).toBeHidden();
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(page.getByText('On a phone')).toBeVisible();
  await expectAccessible(page, 'a page, dark and narrow');
});

test('the site follows parameters and redirects, runs no script of an editor, and shows a shared draft', async ({
  page,
  host,
}) => {
  const script = 'document.title="ran"';
  const markDefs = [{ _key: 'bad', _type: 'link', href: `javascript:${script}` }];
  const children = [{ _type: 'span', text: `<img src=x onerror='${script}'>`, marks: ['bad'] }];
  await host.admin('mutation($data: SystemSectionInput!) { createSystemSection(data: $data, publish: true) { id } }', {
    data: { title: 'Café', items: [{ systemText: { body: { json: [{ _type: 'block', markDefs, children }] } } }] },
  });
  const query = { type: 'system.section', where: { title: { eq: '{name}' } } };
  const id = await createPage(host, 'Room', '/halls/:name', [{ systemDocumentView: { query } }]);
  await host.admin(
    'mutation($id: ID!) { updateSystemRoute(id: $id, data: { path: "/rooms/:name" }, publish: true) { id } }',
    { id },
  );
  const tall = Array.from({ length: 20 }, (_, n) => card(`Floor ${n}`));
  await createPage(host, 'Plan', '/plan', [
    ...tall,
    card('Top', { Enter: [{ systemActionNavigate: { path: '/halls/Café' } }] }),
  ]);

  await page.goto(`${host.url}/site/plan`);
  await link(page, 'Enter').click();
  await expect(page).toHaveURL(/\/site\/rooms\/Caf%C3%A9$/);
  await expect(page.getByRole('main')).toBeFocused();
  await page.getByText('<img src=x').click();
  await expect(page.getByRole('main').locator('a, img')).toHaveCount(0);
  await expect(page).toHaveTitle('Café');
  await page.goBack();
  await expect(link(page, 'Enter')).toBeInViewport();

  await page.goto(`${host.url}/site/rooms/attic`);
  await expect(page.locator('meta[name=robots]')).toHaveAttribute('content', 'noindex');
  await expect(page).not.toHaveTitle('Room');

  const draft = await createPage(host, 'Soon', '/soon', [card('Not yet public')], {}, false);
  const { link: shared } = await host.admin<{ link: { url: string } }>(
    'mutation($id: ID!) { link: createPreviewLink(type: "system.route", id: $id) { url } }',
    { id: draft },
  );
  await page.context().clearCookies();
  await page.goto(new URL(shared.url, host.url).href);
  await expect(page.getByText('Not yet public')).toBeVisible();
  await expect(page.getByText('This is a draft')).toBeVisible();
  await page.goto(`${host.url}/site/?preview=outdated`);
  await expect(page.getByRole('heading', { name: 'This preview link has expired' })).toBeVisible();
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});
