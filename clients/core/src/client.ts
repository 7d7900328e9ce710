import { type FieldError, PlatformError } from './errors';
import { parseJson, stringifyJson } from './json';

export interface ClientOptions {
  /** The GraphQL endpoint. */
  url: string;
  /** Sent with every request, for example `Authorization`. */
  headers?: Record<string, string>;
  fetch?: typeof fetch;
}

export interface Client {
  /** As in its options. Attachments are uploaded beside this address, with these headers. */
  url?: string;
  headers?: Record<string, string>;
  /** Runs one operation and gives its `data`. Rejects with a `PlatformError` when the answer holds any error. */
  request<Data>(query: string, variables?: Record<string, unknown>, signal?: AbortSignal): Promise<Data>;
}

interface Answer<Data> {
  data?: Data | null;
  errors?: { message: string; extensions?: { code?: string; fields?: FieldError[] } }[];
}

export function createClient(options: ClientOptions): Client {
  async function post(body: string, signal?: AbortSignal) {
    const send = options.fetch ?? fetch;
    const headers = {
      Accept: 'application/graphql-response+json, application/json',
      'Content-Type': 'application/json',
      ...options.headers,
    };
    try {
      const response = await send(options.url, { method: 'POST', headers, body, signal });
      return { status: response.status, text: await response.text() };
    } catch (error) {
      throw signal?.aborted ? error : PlatformError.unreachable();
    }
  }

  return {
    url: options.url,
    headers: options.headers,
    async request<Data>(query: string, variables?: Record<string, unknown>, signal?: AbortSignal) {
      const { status, text } = await post(stringifyJson({ query, variables }), signal);
      const answer = parseAnswer<Data>(text);
      const error = answer?.errors?.[0];
      if (error) throw PlatformError.fromAnswer(status, { ...error.extensions, message: error.message });
      if (!answer?.data) throw PlatformError.fromAnswer(status);
      return answer.data;
    },
  };
}

function parseAnswer<Data>(text: string): Answer<Data> | null {
  try {
    return parseJson(text) as Answer<Data> | null;
  } catch {
    // A proxy in front of the server may answer with a page of its own.
    return null;
  }
}
