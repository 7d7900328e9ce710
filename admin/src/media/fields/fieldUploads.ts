import type { FieldStore, FormStore } from '@platform-cms/core';
import { createUploadQueue, type UploadQueue } from '@platform-cms/core/uploads';

const queues = new WeakMap<FieldStore, UploadQueue>();

/** A file field's uploads. They go on while its tab or its block is closed. */
export function uploadsOf(form: FormStore, field: FieldStore) {
  const queue = queues.get(field) ?? createUploadQueue({ onAttempt: form.waitFor });
  queues.set(field, queue);
  return queue;
}
