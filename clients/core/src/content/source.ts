import { isSafeNumber, parse } from 'lossless-json';
import { type Client, type ClientOptions, createClient } from '../client';
import { PlatformError } from '../errors';
import type { Item, SavedQuery } from './items';
import { limits } from './limits';
import type { PathParameters, QueryAnswer } from './queries';

export interface RouteMatch {
  route: Item;
  parameters: PathParameters;
  /** The path to show in the address bar, when the page has moved. */
  redirectTo: string | null;
}

/** Where a renderer gets its content. */
export interface ContentSource {
  findRoute: (path: string) => Promise<RouteMatch | null>;
  /** One answer for each query, in order. A query that is refused spoils no other. */
  findEntries: (queries: readonly SavedQuery[]) => Promise<QueryAnswer[]>;
  /** The draft that a preview link is for. Null when the link is not valid, or no longer. */
  findPreview?: (token: string) => Promise<Item | null>;
  /** Loads and sends forms. */
  client?: Client;
  /** What the addresses of files are resolved against. */
  server?: string;
  locale?: string;
}

export interface ContentSourceOptions extends ClientOptions {
  locale?: string;
  stage?: 'PUBLISHED' | 'DRAFT';
}

interface Answer<Data> {
  data?: Data | null;
  errors?: { message: string; path?: string[]; extensions?: { code?: string } }[];
}

interface MatchData {
  routeMatch: {
    route: { _json: Item } | null;
    parameters: { name: string; value: string }[];
    redirectTo: string | null;
  } | null;
}

/** The server allows a request only so many reads. */
const queriesPerRequest = 20;
const entryDepth = 2;

const routeQuery = `query Page($path: String!, $stage: Stage!, $locale: String) {
  routeMatch(path: $path, stage: $stage, locale: $locale) {
    route { _json(depth: ${limits.references}) } parameters { name value } redirectTo
  }
}`;

const previewQuery = `query Preview($token: String!) { sharedPreview(token: $token, depth: ${limits.references}) }`;

function entriesQuery(count: number) {
  const each = (write: (n: number) => string) => Array.from({ length: count }, (_, n) => write(n)).join('\n');
  return `query Entries($stage: Stage!, $locale: String,
    ${each((n) => `$type${n}: String!, $where${n}: JSON, $orderBy${n}: JSON, $first${n}: Int! = 20`)}) {
    ${each(
      (n) => `q${n}: entriesJson(type: $type${n}, where: $where${n}, orderBy: $orderBy${n}, first: $first${n},
        depth: ${entryDepth}, stage: $stage, locale: $locale)`,
    )}
  }`;
}

/** Gives plain JSON, which can be sent on for hydration. A number too long for JavaScript becomes a text. */
function parseAnswer<Data>(text: string): Answer<Data> {
  try {
    return parse(text, null, (digits) => (isSafeNumber(digits) ? Number(digits) : digits)) ?? {};
  } catch {
    // A proxy in front of the server may answer with a page of its own.
    return {};
  }
}

/** Content from Platform's GraphQL endpoint. */
export function createContentSource(options: ContentSourceOptions): ContentSource {
  const { url, locale, stage = 'PUBLISHED' } = options;

  // Unlike `Client.request`, this keeps the data that comes beside errors.
  async function post<Data>(query: string, variables: object) {
    const send = options.fetch ?? fetch;
    const headers = { Accept: 'application/json', 'Content-Type': 'application/json', ...options.headers };
    const { status, text } = await send(url, { method: 'POST', headers, body: JSON.stringify({ query, variables }) })
      .then(async (response) => ({ status: response.status, text: await response.text() }))
      .catch(() => Promise.reject(PlatformError.unreachable()));

    const { data, errors = [] } = parseAnswer<Data>(text);
    const failures = errors.map(({ message, path, extensions }) => ({
      field: path?.[0],
      error: PlatformError.fromAnswer(status, { ...extensions, message }),
    }));
    if (!data) throw failures[0]?.error ?? PlatformError.fromAnswer(status);
    return { data, failures };
  }

  async function findSome(queries: readonly SavedQuery[]): Promise<QueryAnswer[]> {
    const variables = queries.flatMap(({ type, where, orderBy, first }, n) =>
      Object.entries({ type, where, orderBy, first }).map(([name, value]) => [name + n, value ?? undefined]),
    );
    const { data, failures } = await post<Record<string, { nodes: Item[] } | null>>(entriesQuery(queries.length), {
      stage,
      locale,
      ...Object.fromEntries(variables),
    });
    return queries.map((_, n) => {
      const failure = failures.find(({ field }) => field === `q${n}`);
      return failure ? { entries: [], error: failure.error.message } : { entries: data[`q${n}`]?.nodes ?? [] };
    });
  }

  return {
    client: createClient(options),
    server: url,
    locale,

    async findRoute(path) {
      const { data, failures } = await post<MatchData>(routeQuery, { path, stage, locale });
      if (failures[0]) throw failures[0].error;
      if (!data.routeMatch?.route) return null;
      const { route, parameters, redirectTo } = data.routeMatch;
      const byName = Object.fromEntries(parameters.map(({ name, value }) => [name, value]));
      return { route: route._json, parameters: byName, redirectTo };
    },

    async findEntries(queries) {
      const requests = Array.from({ length: Math.ceil(queries.length / queriesPerRequest) }, (_, n) =>
        findSome(queries.slice(n * queriesPerRequest, (n + 1) * queriesPerRequest)),
      );
      return (await Promise.all(requests)).flat();
    },

    async findPreview(token) {
      const { data, failures } = await post<{ sharedPreview: Item | null }>(previewQuery, { token });
      const error = failures[0]?.error;
      if (error && ['INTERNAL', 'UNAVAILABLE', 'LIMIT'].includes(error.code)) throw error;
      return data.sharedPreview;
    },
  };
}
