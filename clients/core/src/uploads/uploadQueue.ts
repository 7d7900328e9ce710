import { signal } from '@preact/signals-core';
import { type Readable, readable } from '../store/readable';
import type { UploadOptions } from './upload';

/** One file on its way. */
export interface Upload {
  key: number;
  file: File;
  status: 'waiting' | 'sending' | 'done' | 'failed';
  /** From 0 to 1. */
  progress: number;
  /** Why it failed. */
  error?: Error;
  /** Takes it out of the queue, and stops it if it is being sent. */
  remove: () => void;
  /** Queues a failed file again. */
  retry: () => void;
}

/** Sends one file and does whatever follows from that. */
export type Sender = (file: File, options: Required<Pick<UploadOptions, 'onProgress' | 'signal'>>) => Promise<unknown>;

export interface UploadQueue extends Readable<Upload[]> {
  add: (file: File, send: Sender) => void;
}

export interface UploadQueueOptions {
  /** How many files are sent at once. One by default, so that they arrive in order. */
  lanes?: number;
  /** Whether a file that has arrived stays in the queue until it is removed, as it does by default. */
  keepsDone?: boolean;
  /** Gets each attempt as it is queued. It settles with whether the file arrived. */
  onAttempt?: (arrived: Promise<boolean>) => void;
}

/** Files that are sent in turn, each with its progress or its refusal. */
export function createUploadQueue({ lanes = 1, keepsDone = true, onAttempt }: UploadQueueOptions = {}): UploadQueue {
  const uploads = signal<Upload[]>([]);
  const starters = new Map<number, () => void>();
  let lastKey = 0;

  function startNext() {
    const all = uploads.peek();
    const free = lanes - all.filter(({ status }) => status === 'sending').length;
    const next = all.find(({ status }) => status === 'waiting');
    if (next && free > 0) starters.get(next.key)?.();
  }

  function add(file: File, send: Sender) {
    const key = ++lastKey;
    const stop = new AbortController();
    let settle = (_arrived: boolean) => {};

    function change(changes: Partial<Upload>) {
      uploads.value = uploads.peek().map((other) => (other.key === key ? { ...other, ...changes } : other));
    }

    function end(arrived: boolean) {
      settle(arrived);
      startNext();
    }

    async function start() {
      change({ status: 'sending' });
      try {
        await send(file, { onProgress: (progress) => change({ progress }), signal: stop.signal });
        if (keepsDone) change({ status: 'done', progress: 1 });
        else leave();
        end(true);
      } catch (error) {
        change({ status: 'failed', error: error instanceof Error ? error : new Error(String(error)) });
        end(false);
      }
    }

    function attempt() {
      const arrived = new Promise<boolean>((resolve) => {
        settle = resolve;
      });
      onAttempt?.(arrived);
      change({ status: 'waiting', progress: 0, error: undefined });
      startNext();
    }

    function retry() {
      if (uploads.peek().some((other) => other.key === key && other.status === 'failed')) attempt();
    }

    function leave() {
      uploads.value = uploads.peek().filter((other) => other.key !== key);
      starters.delete(key);
    }

    function remove() {
      leave();
      stop.abort();
      end(false);
    }

    starters.set(key, start);
    uploads.value = [...uploads.peek(), { key, file, status: 'waiting', progress: 0, remove, retry }];
    attempt();
  }

  return { ...readable(uploads), add };
}
