import { type Client, createForm, type FieldStore, type FormDefinition, loadForm } from '@platform-cms/core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { Host } from '../../browser/support/host';
import { application } from '../support/application';
import { enter, shownCodes } from '../support/stores';

let host: Host;
let definition: FormDefinition;
beforeAll(async () => {
  host = await Host.start();
  definition = await loadForm({ request: host.anonymous }, 'lending.application');
});
afterAll(() => host.dispose());
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

function open(values: object = {}) {
  const request = vi.fn(host.anonymous);
  const form = createForm(definition, { client: { request } as Client, values });
  /** Types into one field, and gives the errors that another, or the same, then shows. */
  function after(path: string, text: string, at = path) {
    enter(form, path, text);
    return shownCodes(form.field(at));
  }
  return { form, request, after };
}

test('a mortgage needs a fifth of the value as a down payment', () => {
  const { form, after } = open({ loanType: 'mortgage' });
  enter(form, 'propertyValue', '5,000,000');
  expect(after('initialPayment', '999,999.99')).toEqual(['minInitialPayment']);
  expect(after('initialPayment', '1,000,000')).toEqual([]);
  expect(after('propertyValue', '5,000,001', 'initialPayment')).toEqual(['minInitialPayment']);
  form.prefill({ loanType: 'consumer' });
  expect(form.field('initialPayment').get()).toMatchObject({ visible: false, errors: [] });
});

test("the monthly payment is at most half of the household's income", () => {
  const { form, after } = open({ ...application, loanTerm: 12, hasCoBorrower: true, coBorrowers: [{}] });
  enter(form, 'monthlyIncome', '100,000');
  enter(form, 'coBorrowers.0.monthlyIncome', '50,000');
  const payment = () => Number(form.field('monthlyPayment').get().value);

  expect(after('loanAmount', '829,000', 'monthlyPayment')).toEqual(['maxPaymentToIncome']);
  expect(payment()).toBeGreaterThan(75_000);
  expect(after('loanAmount', '828,000', 'monthlyPayment')).toEqual([]);
  expect(payment()).toBeLessThanOrEqual(75_000);

  expect(after('monthlyIncome', '90,000', 'monthlyPayment')).toEqual(['maxPaymentToIncome']);
  expect(after('coBorrowers.0.monthlyIncome', '60,000', 'monthlyPayment')).toEqual([]);
});

test('a car loan is at most the price of the car', () => {
  const { form, after } = open({ loanType: 'car' });
  enter(form, 'carPrice', '2,000,000');
  expect(after('loanAmount', '2,000,000.01')).toEqual(['loanExceedsCarPrice']);
  expect(after('loanAmount', '2,000,000')).toEqual([]);
});

test('what remains of a loan is at most its amount', () => {
  const { form, after } = open();
  form.field('existingLoans').insert();
  enter(form, 'existingLoans.0.amount', '500,000');
  expect(after('existingLoans.0.remainingAmount', '500,001')).toEqual(['remainingExceedsAmount']);
  expect(after('existingLoans.0.remainingAmount', '500,000')).toEqual([]);
});

test.each([
  ['2012-06-16', ['minAge']],
  ['2012-06-15', []],
  ['1959-06-16', []],
  ['1959-06-15', ['maxAge']],
])('on 15 June 2030, a birth on %s gives %j', (birthDate, codes) => {
  const form = createForm({ ...definition, context: { ...definition.context, today: '2030-06-15' } });
  enter(form, 'birthDate', birthDate);
  expect(shownCodes(form.field('age'))).toEqual(codes);
});

const answered = (field: FieldStore) =>
  new Promise((done) => field.subscribe((state) => state.checking || done(state)));

test.each([
  { path: 'inn', delay: 500, bad: '123456789048', good: '123456789047', code: 'invalidInn' },
  { path: 'snils', delay: 500, bad: '12345678965', good: '12345678964', code: 'invalidSnils' },
  { path: 'email', delay: 800, bad: application.email, good: 'new@example.com', code: 'emailNotUnique' },
])(
  'the server is asked about the $path after $delay ms, and again when it changes',
  async ({ path, delay, bad, good, code }) => {
    if (path === 'email') expect(await open(application).form.submit()).toBe(true);
    const { form, request } = open();
    const field = form.field(path);

    for (const [round, text] of [bad, good].entries()) {
      enter(form, path, text);
      expect([field.get().checking, form.get().busy]).toEqual([true, true]);
      vi.advanceTimersByTime(delay - 1);
      expect(request).toHaveBeenCalledTimes(round);
      vi.advanceTimersByTime(1);
      expect(request).toHaveBeenCalledTimes(round + 1);
      await answered(field);
      expect(shownCodes(field)).toEqual(text === bad ? [code] : []);
    }
  },
);
