import type { ListArguments } from '../entries/listArguments';
import { t } from '../i18n/t';
import { kinds } from './kinds';

/** What the library shows, as its address holds it. */
export interface FileView {
  folder?: string;
  q?: string;
  kind?: string;
  sort?: string;
  page?: string;
}

export const orders = [
  { value: 'newest', label: t('Newest first'), order: { _meta: { createdAt: 'DESC' } } },
  { value: 'oldest', label: t('Oldest first'), order: { _meta: { createdAt: 'ASC' } } },
  { value: 'name', label: t('By name'), order: { name: 'ASC' } },
  { value: 'largest', label: t('Largest first'), order: { size: 'DESC' } },
];

function ofTypes(patterns: string[] | undefined): object[] {
  if (!patterns?.length || patterns.includes('*/*')) return [];
  const matching = (pattern: string) =>
    pattern.endsWith('/*') ? { startsWith: pattern.slice(0, -1) } : { eq: pattern };
  return [{ or: patterns.map((pattern) => ({ contentType: matching(pattern) })) }];
}

/** A search looks in every folder, as does the top of the library. */
export const isSearching = ({ q }: FileView) => Boolean(q?.trim());

export function fileQueryOf(view: FileView, accept?: string[]) {
  const conditions = [
    ...(view.folder && !isSearching(view) ? [{ folder: { id: { eq: view.folder } } }] : []),
    ...ofTypes(kinds.find(({ value }) => value === view.kind)?.patterns),
    ...ofTypes(accept),
  ];
  const { order } = orders.find(({ value }) => value === view.sort) ?? orders[0] ?? {};
  return {
    where: conditions.length > 0 ? { and: conditions } : undefined,
    search: view.q?.trim() || undefined,
    orderBy: [order],
  } satisfies ListArguments;
}
