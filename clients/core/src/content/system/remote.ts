import { safeAddress } from '../addresses';
import { type Item, isItem } from '../items';

/** Content that the visitor's browser loads. Each path is member names joined by dots. */
export interface RemoteContent {
  url?: string | null;
  itemsPath?: string | null;
  titlePath?: string | null;
  descriptionPath?: string | null;
  imagePath?: string | null;
  linkPath?: string | null;
  mostItems?: number | null;
}

const mostBytes = 1_000_000;
const mostSeconds = 10;
const mostItems = 100;

async function readText(response: Response) {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    bytes += part.value.length;
    if (bytes > mostBytes) throw new Error(`The answer is larger than ${mostBytes / 1_000_000} MB.`);
    text += decoder.decode(part.value, { stream: true });
  }
  return text + decoder.decode();
}

/** Loads JSON, without cookies or a referrer. Gives up after 10 seconds or 1 MB. */
export async function fetchRemote(url: string, signal?: AbortSignal): Promise<unknown> {
  if (!/^https?:\/\//i.test(url)) throw new Error('The address must start with https://.');
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(), mostSeconds * 1000);
  try {
    const response = await fetch(url, {
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      signal: signal ? AbortSignal.any([signal, limit.signal]) : limit.signal,
    });
    if (!response.ok) throw new Error(`The address answered with HTTP ${response.status}.`);
    return JSON.parse(await readText(response));
  } catch (cause) {
    if (limit.signal.aborted) throw new Error(`There was no answer in ${mostSeconds} seconds.`, { cause });
    if (cause instanceof SyntaxError) throw new Error('The answer is not JSON.', { cause });
    if (cause instanceof TypeError) throw new Error('The address cannot be reached from this site.', { cause });
    throw cause;
  } finally {
    clearTimeout(timer);
    // Ends a download that was refused halfway.
    limit.abort();
  }
}

function at(value: unknown, path: string | null | undefined) {
  const steps = path?.split('.').filter(Boolean) ?? [];
  return steps.reduce<unknown>(
    (owner, name) =>
      owner && typeof owner === 'object' && Object.hasOwn(owner, name) ? Reflect.get(owner, name) : undefined,
    value,
  );
}

const asText = (value: unknown) =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

/** A record's addresses are relative to where it came from, not to the site. */
function addressIn(value: unknown, base: string | null | undefined) {
  const address = safeAddress(value);
  return address && URL.canParse(address, base ?? undefined) ? new URL(address, base ?? undefined).href : undefined;
}

function toCard(remote: RemoteContent, record: unknown) {
  const member = (path: string | null | undefined) => (path ? at(record, path) : undefined);
  const image = addressIn(member(remote.imagePath), remote.url);
  const link = addressIn(member(remote.linkPath), remote.url);
  return {
    _type: 'system.card',
    title: asText(record) ?? asText(member(remote.titlePath)),
    description: asText(member(remote.descriptionPath)),
    image: image ? { url: image } : null,
    actions: link ? [{ _type: 'system.action.openUrl', url: link }] : [],
  };
}

/** The items in an answer. A record that has no `_type` becomes a card, of plain texts and safe addresses. */
export function remoteItems(remote: RemoteContent, answer: unknown): Item[] {
  const found = at(answer, remote.itemsPath);
  const records: unknown[] = Array.isArray(found) ? found : [found];
  return records
    .filter((record) => record !== null && record !== undefined)
    .slice(0, Math.min(remote.mostItems ?? mostItems, mostItems))
    .map((record) => (isItem(record) ? record : toCard(remote, record)));
}
