import { PlatformError } from '@platform-cms/core';
import { expect, test } from 'vitest';
import { sendOnce } from './attempts';

/** Answers with each outcome in turn, and notes the keys that it was sent. */
function server(...outcomes: (Error | string)[]) {
  const keys: unknown[] = [];
  async function send(_: string, variables: Record<string, unknown>) {
    keys.push(variables.key);
    const outcome = outcomes.shift();
    if (outcome instanceof Error) throw outcome;
    return outcome;
  }
  return { keys, send };
}

const lost = PlatformError.unreachable();

test('a request that got no answer keeps its key until one comes', async () => {
  const { keys, send } = server(lost, lost, 'first', 'second');
  await expect(sendOnce(send, 'retire', { id: '1' })).rejects.toBe(lost);
  await expect(sendOnce(send, 'retire', { id: '1' })).resolves.toBe('first');
  await expect(sendOnce(send, 'retire', { id: '1' })).resolves.toBe('second');
  expect(keys.map((key) => key === keys[0])).toEqual([true, true, true, false]);
});

test('other arguments are another attempt', async () => {
  const { keys, send } = server(lost, lost, 'done');
  await expect(sendOnce(send, 'retire', { id: '2' })).rejects.toBe(lost);
  await sendOnce(send, 'retire', { id: '3' });
  expect(keys[2]).not.toBe(keys[0]);
});

test('a refusal is an answer, so it is not repeated and its key is used up', async () => {
  const refusal = new PlatformError('VALIDATION', 'No.');
  const { keys, send } = server(refusal, 'done');
  await expect(sendOnce(send, 'retire', { id: '4' })).rejects.toBe(refusal);
  await sendOnce(send, 'retire', { id: '4' });
  expect(new Set(keys).size).toBe(2);
});
