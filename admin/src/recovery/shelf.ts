import { adminPath } from '../api/addresses';

export interface Shelved<Content> {
  /** When it was put there, in milliseconds since 1970. */
  at: number;
  content: Content;
}

export const limits = {
  age: 14 * 24 * 60 * 60_000,
  count: 30,
  /** In characters, for everything together. Browsers give a site at least 2.5 million, and others need some too. */
  size: 1_500_000,
};

// Two servers may share one origin, and so its storage.
const prefix = `platform.unsaved:${adminPath}:`;

/** A browser may refuse any use of its storage, and a form must work all the same. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const timeOf = (text: string) => Number(/^\{"at":(\d+)/.exec(text)?.[1] ?? 0);

/** Everybody's, the oldest first. */
function inventory() {
  const keys = Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? '');
  const items = keys
    .filter((key) => key.startsWith(prefix))
    .map((key) => {
      const text = localStorage.getItem(key) ?? '';
      return { key, at: timeOf(text), size: text.length };
    });
  return items.toSorted((one, other) => one.at - other.at);
}

function removeExpired() {
  for (const { key, at } of inventory()) {
    if (Date.now() - at > limits.age) localStorage.removeItem(key);
  }
}

/** Gives up the oldest texts for the sake of this one, within our limits and then within the browser's. */
function store(key: string, text: string) {
  const others = inventory().filter((item) => item.key !== key);
  const dropOldest = () => localStorage.removeItem(others.shift()?.key ?? '');
  const size = () => others.reduce((sum, item) => sum + item.size, text.length);
  while (others.length >= limits.count || size() > limits.size) dropOldest();
  for (;;) {
    try {
      localStorage.setItem(key, text);
      return true;
    } catch {
      // Nothing is given up unless that can make enough room.
      if (size() < 2 * text.length) return false;
      dropOldest();
    }
  }
}

const closed = new Set<string>();

/** Where one user's unsaved text waits in this browser. No method throws. */
export function shelfOf(userId: string) {
  const own = `${prefix}${userId}:`;
  return {
    read<Content>(name: string): Shelved<Content> | undefined {
      return attempt(() => {
        removeExpired();
        return JSON.parse(localStorage.getItem(own + name) ?? 'null') ?? undefined;
      });
    },
    /** False when it could not be kept. What was there under that name then stays. */
    write(name: string, content: unknown): boolean {
      const text = JSON.stringify({ at: Date.now(), content });
      if (closed.has(userId) || text.length > limits.size) return false;
      return attempt(() => store(own + name, text)) ?? false;
    },
    remove(name: string) {
      attempt(() => localStorage.removeItem(own + name));
    },
    /** Removes everything, and takes nothing more from this page, whose forms are still open. */
    close() {
      closed.add(userId);
      attempt(() => {
        for (const { key } of inventory()) {
          if (key.startsWith(own)) localStorage.removeItem(key);
        }
      });
    },
  };
}
