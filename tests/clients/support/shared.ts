import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

export const repository = resolve(import.meta.dirname, '../../..');

/** A folder of outside test data, which is read in place. Nothing, and a notice, when it is absent. */
export function sharedData(name: string) {
  const folder = resolve(repository, process.env.PLATFORM_SHARED ?? '../shared', 'data', name);
  if (existsSync(folder)) return folder;
  console.warn(`SKIPPED: the ${name} cases. Set PLATFORM_SHARED to the folder that holds data/${name}.`);
  return undefined;
}
