// @vitest-environment happy-dom
import { readFileSync } from 'node:fs';
import { createClient, loadForm } from '@platform-cms/core';
import { Form, useForm } from '@platform-cms/react';
import { screen } from '@testing-library/dom';
import { expect, test, vi } from 'vitest';
import { render } from './support/mounting';
import { repository } from './support/shared';

test('the example in docs/forms.md draws the form that the server describes', async () => {
  const json = readFileSync(`${repository}/tests/Platform.Tests/Forms/showcase.survey.form.json`, 'utf8');
  const send = vi.spyOn(globalThis, 'fetch').mockImplementation(async () => new Response(`{"data":{"form":${json}}}`));

  const client = createClient({ url: '/graphql' });
  const definition = await loadForm(client, 'shop.enquiry', { locale: 'de' });

  const Enquiry = () => <Form form={useForm(definition, { client })} />;

  render(<Enquiry />);
  expect(JSON.parse(String(send.mock.calls[0]?.[1]?.body)).variables).toEqual({ name: 'shop.enquiry', locale: 'de' });
  expect(screen.getByRole('button', { name: 'Send answers' }).getAttribute('type')).toBe('submit');
});
