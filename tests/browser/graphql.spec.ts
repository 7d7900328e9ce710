import { buildClientSchema, getIntrospectionQuery, type IntrospectionQuery, validateSchema } from 'graphql';
import { auditServer } from 'graphql-http';
import { expect, signedInTest as test } from './support/fixtures';

test('GraphiQL completes and runs a query with no outside request and no CSP violation', async ({
  page,
  context,
  host,
}) => {
  const outside: string[] = [];
  await context.route(
    (url) => url.origin !== host.url,
    (route) => {
      outside.push(route.request().url());
      return route.abort();
    },
  );
  const violations: string[] = [];
  page.on('console', (message) => {
    if (/Content Security Policy/i.test(message.text())) violations.push(message.text());
  });

  const response = await page.goto('graphiql');
  expect(response?.headers()['content-security-policy']).toContain("default-src 'self'");
  await expect(page.getByRole('region', { name: 'Operation Editor' })).toContainText('totalCount');
  await page.getByRole('button', { name: 'Run operation' }).click();
  await expect(page.getByRole('region', { name: /Result/i })).toContainText('"totalCount"');

  // Completion is answered by a worker, so this shows that the bundled workers run.
  await page.locator('.graphiql-query-editor .view-lines').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('{ contentT');
  await expect(async () => {
    await page.keyboard.press('Control+Space');
    await expect(page.locator('.suggest-widget')).toContainText('contentTypes', { timeout: 2000 });
  }).toPass();

  expect(outside).toEqual([]);
  expect(violations).toEqual([]);
});

test('the GraphQL over HTTP audit finds no MUST or SHOULD failure', async ({ host }) => {
  const results = await auditServer({ url: `${host.url}/graphql` });
  const binding = results.filter((result) => /^(MUST|SHOULD)/.test(result.name));

  expect(binding.length).toBeGreaterThan(30);
  expect(binding.flatMap((result) => (result.status === 'ok' ? [] : `${result.name}: ${result.reason}`))).toEqual([]);
});

test('introspection gives a schema that the reference implementation accepts', async ({ host }) => {
  const schema = buildClientSchema(await host.admin<IntrospectionQuery>(getIntrospectionQuery()));
  expect(validateSchema(schema)).toEqual([]);
});
