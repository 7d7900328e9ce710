export type SearchParams = Record<string, string | string[] | undefined>;

/** Plain query strings. The router's default reads values as JSON, which would turn a search for `1.50` into 1.5. */
export function parseSearch(query: string): SearchParams {
  const params = new URLSearchParams(query);
  return Object.fromEntries(
    [...params.keys()].map((key) => {
      const values = params.getAll(key);
      return [key, values.length === 1 ? values[0] : values];
    }),
  );
}

export function stringifySearch(search: SearchParams): string {
  const params = new URLSearchParams();
  for (const [key, values] of Object.entries(search)) {
    for (const value of [values ?? []].flat()) params.append(key, value);
  }
  const query = params.toString();
  return query && `?${query}`;
}
