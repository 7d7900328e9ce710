import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { messageOf } from '../api/errors';
import { useContentSearch } from '../app/contentSearch';
import { stringifySearch } from '../app/searchParams';
import { loadScreen } from '../edit/loadScreen';
import { ScreenNotice } from '../edit/ScreenNotice';
import { contentKey } from '../entries/entryApi';
import type { TypeModel } from '../model/typeModel';
import { Notice } from '../ui/Notice';

/** What the type's load hooks say about a list or a detail page. */
export function useLoadHook({ type, screens }: TypeModel, scope: 'INDEX' | 'VIEW', id?: string) {
  const parameters = stringifySearch({ ...useContentSearch() });
  return useQuery({
    queryKey: [contentKey, 'loadHook', type.name, scope, id, parameters],
    queryFn: () => loadScreen(type, screens, scope, id, new URLSearchParams(parameters)),
    enabled: screens.loads.includes(scope),
    placeholderData: keepPreviousData,
  });
}

export function LoadNotice({ hook }: { hook: ReturnType<typeof useLoadHook> }) {
  return hook.isError ? (
    <Notice tone="error">{messageOf(hook.error)}</Notice>
  ) : (
    <ScreenNotice notice={hook.data?.notice} />
  );
}
