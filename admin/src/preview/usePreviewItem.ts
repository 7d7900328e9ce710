import { useDebouncedValue } from '@mantine/hooks';
import { type ContentType, stringifyJson } from '@platform-cms/core';
import { useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { graphql } from '../api/graphql';
import type { EntryEditorModel } from '../edit/useEntryEditor';
import { contentKey } from '../entries/entryApi';
import type { Language } from '../fields/localizedValues';
import { previewData } from './previewData';

/** In milliseconds. */
const pauseInTyping = 150;

const previewQuery = `query Preview($type: String!, $id: ID, $data: JSON, $locale: String) {
  previewEntry(type: $type, id: $id, data: $data, locale: $locale, depth: 4)
}`;

/** What the site would get if the form were published now. The last good answer stays while the next loads, or fails. */
export function usePreviewItem(type: ContentType, editor: EntryEditorModel, { locales, index }: Language) {
  const { form, copy } = editor.session;
  const { saved, values } = editor;
  const id = (editor.entry ?? copy?.source)?.id;
  const [settled] = useDebouncedValue(
    useMemo(() => ({ id, saved, values }), [id, saved, values]),
    pauseInTyping,
  );
  const variables = useMemo(() => {
    const data = previewData(form, settled.id ? settled : { values: settled.values }, { locales, index });
    return { type: type.name, id: settled.id, data, locale: locales[index]?.code };
  }, [type, form, settled, locales, index]);

  // Each state has its own key, so an answer that comes late is never shown. The version tells two empty patches apart.
  const query = useQuery({
    queryKey: [contentKey, 'preview', stringifyJson(variables), editor.entry?._meta.version],
    queryFn: async ({ signal }) =>
      (await graphql<{ previewEntry: object | null }>(previewQuery, variables, signal)).previewEntry,
    gcTime: 0,
  });
  const [item, setItem] = useState<object>();
  if (query.data && query.data !== item) setItem(query.data);

  return { item, error: query.error, retry: () => void query.refetch() };
}
