import { expect, test, vi } from 'vitest';
import { createClient } from './client';
import { ExactNumber } from './json';

const url = 'http://localhost/graphql';
const answering = (body: string, status = 200) =>
  createClient({ url, fetch: async () => new Response(body, { status }) });

test('exact numbers and headers travel both ways', async () => {
  const send = vi.fn<typeof fetch>(async () => new Response('{"data":{"amount":12345678901234.5678}}'));
  const client = createClient({ url, headers: { Authorization: 'Bearer key' }, fetch: send });

  const data = await client.request<{ amount: unknown }>('{ amount }', { id: new ExactNumber('9007199254740993') });

  expect(String(data.amount)).toBe('12345678901234.5678');
  expect(send.mock.calls[0]?.[1]).toMatchObject({
    body: '{"query":"{ amount }","variables":{"id":9007199254740993}}',
    headers: { Authorization: 'Bearer key' },
  });
});

test('an error keeps its code, message and fields', async () => {
  const fields = [{ path: 'title', code: 'required', message: 'Title is required.' }];
  const body = JSON.stringify({ errors: [{ message: 'Not valid.', extensions: { code: 'VALIDATION', fields } }] });
  await expect(answering(body).request('{ a }')).rejects.toMatchObject({
    code: 'VALIDATION',
    message: 'Not valid.',
    fields,
  });
});

test.each([
  [502, '<html>Bad gateway</html>', 'UNAVAILABLE'],
  [429, '', 'LIMIT'],
  [200, 'null', 'INTERNAL'],
  [400, '{"errors":[{"message":"No such field.","extensions":{"code":"HC0020"}}]}', 'VALIDATION'],
])('HTTP %i without a known code is judged by its status', async (status, body, code) => {
  await expect(answering(body, status).request('{ a }')).rejects.toMatchObject({ code });
});

test('a network failure is coded, but a cancelled request is not a failure', async () => {
  const client = createClient({ url, fetch: () => Promise.reject(new TypeError('failed')) });
  await expect(client.request('{ a }')).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  await expect(client.request('{ a }', {}, AbortSignal.abort())).rejects.toBeInstanceOf(TypeError);
});
