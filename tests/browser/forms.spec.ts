import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { button, choose, combobox, create, group, link, openEntryId, save, textbox } from './support/content';
import { expect, signedInTest as test } from './support/fixtures';
import type { Host } from './support/host';
import { reopen } from './support/navigation';
import { openPlainForm } from './support/plainForm';

const customers = 'content/showcase/customers';

const radio = (page: Page, name: string) => page.getByRole('radio', { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole('tab', { name });
const secret = (page: Page, label: string) => page.getByLabel(new RegExp(`^${label}( \\*)?$`));

async function readCustomer(host: Host, id: string, selection: string) {
  const query = `query($id: ID!) { entry: showcaseCustomer(id: $id, stage: DRAFT) { ${selection} } }`;
  return (await host.admin<{ entry: object }>(query, { id })).entry;
}

async function readSurvey(host: Host, userName: string, selection: string) {
  const query = `query($userName: String) {
    found: showcaseSurveys(where: { userName: { eq: $userName } }) { nodes { ${selection} } }
  }`;
  return (await host.admin<{ found: { nodes: object[] } }>(query, { userName })).found.nodes;
}

test('a company needs a VAT number and a person does not, on the screen and on the server alike', async ({
  page,
  host,
}) => {
  const vat = textbox(page, 'VAT number');
  await page.goto(`${customers}/new`);
  await textbox(page, 'Name').fill('Quay Road');
  await expect(vat).toBeHidden();
  await save(page, 'Publish');

  await radio(page, 'Company').check();
  await vat.focus();
  await vat.blur();
  await expect(vat).toHaveAccessibleDescription(/required/);
  // The patch holds only the kind, so the server has to judge the merged entry.
  const sent = page.waitForRequest((request) => /"mutation /.test(request.postData() ?? ''));
  await button(page, 'Publish changes').click();
  expect((await sent).postDataJSON().variables.data).toEqual({ kind: 'COMPANY' });
  await expect(page.getByRole('alert')).toContainText('VAT number is required');

  await vat.pressSequentially('de123');
  await expect(vat).toHaveValue('DE123');
  await expect(page.getByText('Not published')).toBeHidden();
  await save(page, 'Publish changes');
  // A hidden field keeps its stored value, and takes no new one.
  await vat.fill('DE999');
  await radio(page, 'Person').check();
  await save(page, 'Publish changes');
  expect(await readCustomer(host, openEntryId(page), 'kind vat')).toEqual({ kind: 'PERSON', vat: 'DE123' });
});

test.describe('in a German browser', () => {
  test.use({ locale: 'de-DE' });

  test('the admin speaks German, numbers and dates are typed as they are written there, and a password is never shown', async ({
    page,
    host,
  }) => {
    await page.goto(`${customers}/new`);
    await textbox(page, 'Name').fill('Köln');
    await textbox(page, 'Credit').fill('1.5');
    await button(page, 'Entwurf speichern').click();
    await expect(page.locator('html')).toHaveAttribute('lang', 'de');
    await expect(textbox(page, 'Credit')).toHaveAccessibleDescription(/Zahl.*12,5/);
    await expect(page.getByRole('alert')).toContainText('Nicht gespeichert');

    await textbox(page, 'Credit').fill(' 123.456,50 ');
    await textbox(page, 'Since').fill('10.3.2024');
    await expect(textbox(page, 'Credit')).toHaveAccessibleDescription(/Warnung.*100\.000/);
    await expect(textbox(page, 'Reminder')).toHaveValue('98765,2');
    await secret(page, 'PIN').fill('4711');
    await save(page, 'Entwurf speichern');
    await reopen(page);
    await expect(textbox(page, 'Credit')).toHaveValue('123.456,50');
    await expect(textbox(page, 'Since')).toHaveValue('10.03.2024');
    await expect(secret(page, 'PIN')).toHaveValue('');
    await expect(textbox(page, 'Code')).toBeDisabled();

    await textbox(page, 'Name').fill('Bonn');
    await save(page, 'Entwurf speichern');
    expect(await readCustomer(host, openEntryId(page), 'credit reminder since pin')).toMatchObject({
      credit: 123456.5,
      since: '2024-03-10',
      pin: true,
    });
  });
});

test("the survey's controls in the admin", async ({ page, host }) => {
  await create(host, 'ShowcaseSpecimen', { title: 'Obsidian' }, true);
  await page.goto('content/showcase/surveys/new');
  await expect(link(page, 'the terms')).toHaveAttribute('href', 'https://example.com/terms');
  await expect(page.getByText('<script>alert(1)</script>')).toBeVisible();

  await textbox(page, 'User name').fill('root');
  await secret(page, 'Password').pressSequentially('sunny');
  await expect(secret(page, 'Password')).toHaveAccessibleDescription(/8 characters.*(capital|upper)/is);
  await expect(textbox(page, 'User name')).toHaveAccessibleDescription(/root is reserved/);
  await textbox(page, 'User name').fill('in_admin');
  await secret(page, 'Password').fill('Sunny-day7');
  await secret(page, 'Password again').fill('Sunny-day7');

  await expect(radio(page, 'Legacy')).toBeDisabled();
  await radio(page, 'Team').check();
  await textbox(page, 'Work email').fill('team@example.com');
  await choose(page, 'Tones', 'Loud');
  await combobox(page, 'Tags').fill('basalt');
  await page.keyboard.press('Enter');
  await expect(combobox(page, 'City')).toBeDisabled();
  await choose(page, 'Country', 'es');
  await choose(page, 'City', 'Show more');
  await page.getByRole('option', { name: 'Pueblo 21' }).click();
  await combobox(page, 'Favourite').fill('obsid');
  await page.getByRole('option', { name: 'Obsidian' }).and(page.locator('[data-combobox-selected]')).click();
  await expectAccessible(page, 'the survey');

  await tab(page, 'Order').click();
  await button(page, 'Add Line').click();
  await textbox(group(page, 'Line 1'), 'Price').fill('2.50');
  await textbox(group(page, 'Line 1'), 'Quantity').fill('3');
  await expect(textbox(page, 'Total')).toHaveValue('7.5');
  await tab(page, 'Dates').click();
  await page.getByRole('checkbox', { name: 'I agree to be counted' }).check();
  await button(page, 'Send answers').click();
  await expect(textbox(page, 'Item')).toBeFocused();
  await page.keyboard.type('Chisel');
  await button(page, 'Send answers').click();

  await expect(page.getByText('Thank you for your answers.')).toBeVisible();
  expect(await readSurvey(host, 'in_admin', 'plan tones tags city favourite { title } password')).toEqual([
    {
      plan: 'team',
      tones: ['LOUD'],
      tags: ['basalt'],
      city: 'es21',
      favourite: { title: 'Obsidian' },
      password: true,
    },
  ]);
});

test("the survey's controls with the unstyled defaults, in German", async ({ page, host }) => {
  await openPlainForm(page, host, 'showcase.survey', 'de');
  await textbox(page, 'User name').fill('to_be_reset');
  await button(page, 'Start again').click();
  await expect(textbox(page, 'User name')).toHaveValue('');
  await textbox(page, 'User name').fill('plain');

  await textbox(page, 'Phone').pressSequentially('555124');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('3');
  await page.keyboard.type('9');
  await expect(textbox(page, 'Phone')).toHaveValue('(555) 123-94');

  await page.getByRole('checkbox', { name: 'Calm' }).check();
  await textbox(page, 'Tags').fill('far too long');
  await page.keyboard.press('Enter');
  await expect(textbox(page, 'Tags')).toHaveAccessibleDescription(/8 Zeichen/);
  await button(page, 'Entfernen: far too long').click();
  await combobox(page, 'Country').selectOption({ label: 'es' });
  await page.getByRole('searchbox', { name: 'Suchen: City' }).fill('44');
  await combobox(page, 'City').selectOption({ label: 'Pueblo 44' });
  await expectAccessible(page, 'the plain survey');

  await tab(page, 'Choices').press('ArrowRight');
  await textbox(page, 'Arrival').fill('10.3.2024');
  await textbox(page, 'Departure').fill('1. 4. 2024');
  await textbox(page, 'Rating').fill('4,5');
  await expect(textbox(page, 'Nights')).toHaveValue('22');
  await page.getByRole('checkbox', { name: 'I agree to be counted' }).check();
  await button(page, 'Send answers').click();

  await expect(page.getByText('Thank you for your answers.')).toBeVisible();
  expect(await readSurvey(host, 'plain', 'tones tags city arrival rating')).toEqual([
    { tones: ['CALM'], tags: [], city: 'es44', arrival: '2024-03-10', rating: 4.5 },
  ]);
});
