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

/** A search or a kind looks in every folder. So does someone who may not read folders. */
export const spansFolders = ({ q, kind }: FileView) => Boolean(q?.trim() || kind);

export function fileQueryOf(view: FileView, { accept, hasFolders }: { accept?: string[]; hasFolders: boolean }) {
  const inFolder = { folder: view.folder ? { id: { eq: view.folder } } : { isNull: true } };
  const conditions = [
    ...(hasFolders && !spansFolders(view) ? [inFolder] : []),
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
