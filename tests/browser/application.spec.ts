import type { Locator, Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { button, combobox, group, link, textbox } from './support/content';
import { expect, signedInTest as test } from './support/fixtures';
import type { Host } from './support/host';
import { openPlainForm } from './support/plainForm';

/** What differs between the admin and the unstyled defaults. */
interface Skin {
  addLabel: (noun: string) => string;
  /** Chooses the first option of the focused list. */
  firstOptionKeys: string[];
}

/** Fills in every step and submits, with nothing but key presses. */
async function apply(page: Page, email: string, skin: Skin) {
  const { keyboard } = page;

  async function tabTo(target: Locator, key = 'Tab') {
    const element = await target.elementHandle();
    for (let presses = 0; presses < 30; presses++) {
      if (await element?.evaluate((node) => node === document.activeElement)) return;
      await keyboard.press(key);
    }
    throw new Error(`The keyboard does not reach ${target}.`);
  }
  async function type(texts: Record<string, string>, scope: Page | Locator = page) {
    for (const [label, text] of Object.entries(texts)) {
      await tabTo(textbox(scope, label));
      await keyboard.type(text);
    }
  }
  async function press(target: Locator, key = 'Space') {
    await tabTo(target);
    await keyboard.press(key);
  }
  async function next(title: string) {
    await press(button(page, 'Next'), 'Enter');
    await expect(page.locator('[aria-current=step]')).toHaveText(title);
  }
  async function choose(label: string) {
    await tabTo(combobox(page, label));
    for (const key of skin.firstOptionKeys) await keyboard.press(key);
  }
  const tick = (name: string) => press(page.getByRole('checkbox', { name }).or(page.getByRole('switch', { name })));

  await press(page.getByRole('radio', { name: 'Consumer loan' }), 'ArrowDown');
  await type({
    'Loan amount': '4,000,000',
    'Loan term': '240',
    'Property value': '5 000 000',
    'Down payment': '900000',
  });
  await keyboard.press('Enter');
  await expect(textbox(page, 'Down payment')).toHaveAccessibleDescription(/Pay at least 1,000,000 down/);
  await expect(textbox(page, 'Loan purpose')).toHaveAccessibleDescription(/required/);
  await expect(textbox(page, 'Down payment')).toBeFocused();
  await expectAccessible(page, 'a step with errors');
  await keyboard.press('ControlOrMeta+a');
  await type({ 'Down payment': '1000000', 'Loan purpose': 'A flat by the river' });
  await expect(textbox(page, 'Monthly payment')).toHaveValue('34,712.93');
  await next('Person');

  await type({ 'First name': 'Ada', 'Last name': 'Lovelace', 'Date of birth': '3/10/1990', INN: '123456789048' });
  await type({ SNILS: '12345678964', Series: '1234', Number: '123456', 'Issued on': '6/1/2015' });
  await keyboard.press('Enter');
  await expect(textbox(page, 'INN')).toBeFocused();
  await expect(textbox(page, 'INN')).toHaveAccessibleDescription(/not valid/);
  await keyboard.press('ControlOrMeta+a');
  await keyboard.type('123456789047');
  await next('Contact');

  await type({
    Email: email,
    Phone: '9001234567',
    'Street and number': '1 Quay Road',
    'Postal code': '101000',
    City: 'Moscow',
  });
  await expect(textbox(page, 'Phone')).toHaveValue('+7 (900) 123-45-67');
  await next('Employment');

  await choose('Employment status');
  await type({ Employer: 'Engines Ltd', 'Months in this job': '18', 'Monthly income': '100000' });
  await next('Properties');

  await tick('I own property');
  await press(button(page, skin.addLabel('Property')));
  await choose('Kind');
  await type({ 'Estimated value': '750000' });
  await expectAccessible(page, 'a step with a list and a choice');
  await next('Existing loans');

  await press(button(page, skin.addLabel('Loan')));
  await expect(textbox(group(page, 'Loan 1'), 'Bank')).toBeFocused();
  await type({ Amount: '500000', 'Remaining amount': '120000.50' });
  await next('Co-borrowers');

  await tick('I agree to the terms');
  await expectAccessible(page, 'the last step');
  await press(button(page, 'Send application'), 'Enter');
  await expect(page.getByRole('status').filter({ hasText: 'We have your application' })).toBeVisible();
}

async function expectStored(host: Host, email: string) {
  const query = `query($email: String) {
    found: lendingApplications(where: { email: { eq: $email } }) {
      nodes { loanType monthlyPayment birthDate snils residenceAddress { city } existingLoans { remainingAmount } }
    }
  }`;
  const stored = {
    loanType: 'mortgage',
    monthlyPayment: 34712.93,
    birthDate: '1990-03-10',
    snils: '123-456-789 64',
    residenceAddress: null,
    existingLoans: [{ remainingAmount: 120000.5 }],
  };
  expect(await host.admin(query, { email })).toEqual({ found: { nodes: [stored] } });
}

test('the application is completed by keyboard in the admin, and then read there', async ({ page, host }) => {
  await page.goto('content/lending/applications');
  await link(page, 'Fill in the form').first().press('Enter');
  await apply(page, 'admin-skin@example.com', {
    addLabel: (noun) => `Add ${noun}`,
    firstOptionKeys: ['ArrowDown', 'Enter'],
  });
  await expectStored(host, 'admin-skin@example.com');

  await link(page, 'View the submission').press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ada Lovelace');
  await expect(page.getByRole('region', { name: 'Loan', exact: true })).toContainText('Mortgage');
  await expect(page.getByRole('region', { name: 'Existing loans' })).toContainText('120,000.50');
  await expect(page.getByRole('main').getByRole('textbox')).toHaveCount(0);
  await expect(page.getByText('Car price')).toBeHidden();
  await expectAccessible(page, 'a submission');

  await button(page, 'Delete').click();
  await button(page.getByRole('dialog'), 'Move to trash').click();
  await expect(page).toHaveURL(/applications$/);
});

test('the application is completed by keyboard, anonymously, with the unstyled defaults', async ({ page, host }) => {
  await openPlainForm(page, host, 'lending.application');
  await apply(page, 'plain-skin@example.com', { addLabel: (noun) => `Add: ${noun}`, firstOptionKeys: ['ArrowDown'] });
  await expectStored(host, 'plain-skin@example.com');
});
