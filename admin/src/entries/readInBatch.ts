import type { ContentType, Entry } from '@platform-cms/core';
import { type EntrySlice, findSlice } from './findEntries';

const largestPage = 500;
const openBatches = new Map<string, { ids: string[]; page: Promise<EntrySlice> }>();

/** An entry's preview and further fields. Entries that are asked for in the same turn share one request. */
export async function readInBatch(type: ContentType, id: string, selection = ''): Promise<Entry | null> {
  const key = `${type.name} ${selection}`;
  let batch = openBatches.get(key);
  if (!batch || batch.ids.length === largestPage) {
    const ids: string[] = [];
    const page = new Promise((resolve) => setTimeout(resolve)).then(() => {
      openBatches.delete(key);
      return findSlice(type, { where: { id: { in: ids } }, first: ids.length, selection });
    });
    batch = { ids, page };
    openBatches.set(key, batch);
  }
  batch.ids.push(id);
  return (await batch.page).nodes.find((node) => node.id === id) ?? null;
}
