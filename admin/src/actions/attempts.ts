import { stringifyJson } from '@platform-cms/core';
import { hasCode } from '../api/errors';

type Variables = Record<string, unknown>;
type Send<Data> = (mutation: string, variables: Variables) => Promise<Data>;

/** The keys of the requests that got no answer, and so may or may not have run. */
const unanswered = new Map<string, string>();

// crypto.randomUUID is missing on a site without HTTPS.
const newKey = () => crypto.getRandomValues(new BigUint64Array(2)).join('-');

/**
 * Sends a mutation with a `key`, by which the server knows a repetition. A request that got no answer is repeated
 * once at once, and keeps its key for when the person tries again.
 */
export async function sendOnce<Data>(send: Send<Data>, mutation: string, variables: Variables): Promise<Data> {
  const request = stringifyJson([mutation, variables]);
  const key = unanswered.get(request) ?? newKey();
  const attempt = () => send(mutation, { ...variables, key });

  unanswered.delete(request);
  try {
    return await attempt().catch((error) => (hasCode(error, 'UNAVAILABLE') ? attempt() : Promise.reject(error)));
  } catch (error) {
    if (hasCode(error, 'UNAVAILABLE')) unanswered.set(request, key);
    throw error;
  }
}
