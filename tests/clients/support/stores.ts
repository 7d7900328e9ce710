import type { Client, FieldStore, FormStore } from '@platform-cms/core';
import { vi } from 'vitest';

/** Types into a field and leaves it. */
export function enter(form: FormStore, path: string, text: string) {
  form.field(path).setText(text);
  form.field(path).blurred();
}

export const shownCodes = (field: FieldStore) => field.get().errors.map(({ code }) => code);

interface HeldRequest {
  variables: Record<string, unknown>;
  answer: (answer: unknown) => Promise<unknown>;
  fail: (error: unknown) => Promise<unknown>;
}

/** A client whose requests wait for the test to answer them. It ignores aborts, as a slow network might. Needs fake timers. */
export function heldClient() {
  const requests: HeldRequest[] = [];
  const client: Client = {
    request: <Data>(_: string, variables: Record<string, unknown> = {}) =>
      new Promise<Data>((resolve, reject) => {
        requests.push({
          variables,
          answer(answer) {
            resolve({ answer } as Data);
            return vi.advanceTimersByTimeAsync(0);
          },
          fail(error) {
            reject(error);
            return vi.advanceTimersByTimeAsync(0);
          },
        });
      }),
  };
  function request(index: number) {
    const found = requests[index];
    if (!found) throw new Error(`There have been only ${requests.length} requests.`);
    return found;
  }
  return { client, requests, request };
}
