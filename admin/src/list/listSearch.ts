/** The state of a list, as its address holds it. */
export interface ListSearch {
  q?: string;
  status?: string;
  /** A field's name, after a minus sign when descending. */
  sort?: string;
  page?: string;
  filter?: string[];
}

const text = (value: unknown) => (typeof value === 'string' && value !== '' ? value : undefined);

export function validateListSearch(search: Record<string, unknown>): ListSearch {
  const filter = [search.filter].flat().flatMap((value) => text(value) ?? []);
  return {
    q: text(search.q),
    status: text(search.status),
    sort: text(search.sort),
    page: /^[1-9]\d{0,6}$/.test(String(search.page)) ? String(search.page) : undefined,
    filter: filter.length > 0 ? filter : undefined,
  };
}
