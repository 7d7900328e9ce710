import { useNavigate, useSearch } from '@tanstack/react-router';

/** The state of a list, a trash or an edit page, as its address holds it. */
export interface ContentSearch {
  locale?: string;
  q?: string;
  status?: string;
  /** A field's name, after a minus sign when descending. */
  sort?: string;
  page?: string;
  filter?: string[];
  /** The field that a list's summary is grouped by. */
  summary?: string;
  /** The field that the summary adds up. */
  measure?: string;
  /** The version that an edit page shows in place of its form. */
  version?: string;
  /** The version to compare it with, when that is not the one before. */
  against?: string;
  /** The name of a list layout or of a detail layout. */
  layout?: string;
  /** The id of the entry that a new one starts as a copy of. */
  from?: string;
  /** The name of the action whose input takes the place of the page. */
  action?: string;
  /** The id of the media library's open folder. */
  folder?: string;
  /** The kind of file that the media library shows. */
  kind?: string;
  /** What a field of a new entry starts with. */
  [prefill: `set.${string}`]: string | string[] | undefined;
}

const text = (value: unknown) => (typeof value === 'string' && value !== '' ? value : undefined);
const ordinal = (value: unknown) => (/^[1-9]\d{0,6}$/.test(String(value)) ? String(value) : undefined);

export function validateContentSearch(search: Record<string, unknown>): ContentSearch {
  const filter = [search.filter].flat().flatMap((value) => text(value) ?? []);
  return {
    // Prefilled values, and whatever else a load hook may want to read.
    ...search,
    locale: text(search.locale),
    q: text(search.q),
    status: text(search.status),
    sort: text(search.sort),
    page: ordinal(search.page),
    filter: filter.length > 0 ? filter : undefined,
    summary: text(search.summary),
    measure: text(search.measure),
    version: ordinal(search.version),
    against: ordinal(search.against),
    layout: text(search.layout),
    from: text(search.from),
    action: text(search.action),
    folder: text(search.folder),
    kind: text(search.kind),
  };
}

// Not strict, since shared components also appear on pages that have none of these parameters.
export const useContentSearch = (): ContentSearch => useSearch({ strict: false });

/** Changes some parameters of the current address and keeps the rest. */
export function useChangeSearch() {
  const navigate = useNavigate();
  return (changes: ContentSearch, options: { replace?: boolean; resetScroll?: boolean } = {}) =>
    navigate({ to: '.', search: (current: ContentSearch) => ({ ...current, ...changes }), ...options });
}
