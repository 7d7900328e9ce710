export const median = (numbers) => numbers.toSorted((one, other) => one - other)[Math.floor(numbers.length / 2)];

export function report(holds, text) {
  console.log(`${holds ? 'ok  ' : 'FAIL'}  ${text}`);
  if (!holds) process.exitCode = 1;
}

export async function graphql(url, query, variables = {}, headers = {}) {
  const body = JSON.stringify({ query, variables });
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...headers },
    body,
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(JSON.stringify(errors));
  return data;
}

/** Adds a file to the library, and answers as the server does. */
export async function upload(url, bytes, name, headers) {
  const body = new FormData();
  body.set('file', new Blob([bytes]), name);
  const response = await fetch(new URL('/media', url), { method: 'POST', headers, body });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
