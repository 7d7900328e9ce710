import type { ContentType, Entry, FormDefinition } from '@platform-cms/core';
import { FormProvider, Layout, useForm } from '@platform-cms/react';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useMemo } from 'react';
import { formClient } from '../api/forms';
import { dataIn } from '../edit/projection';
import { useAdminRenderers } from '../editors/adminRenderers';
import { EntryContext } from '../editors/EntryContext';
import { Flow } from '../editors/layout/containers';
import { contentKey } from '../entries/entryApi';
import { readEntry } from '../entries/readEntry';
import type { Values } from '../fields/fieldType';
import { readValues } from '../fields/values';
import { useLanguage } from '../languages/useLanguage';
import { formQuery } from '../model/contentTypes';
import type { Adjustment } from '../model/screens';
import { Loaded, LoadingRows } from '../ui/states';

interface ReadOnlyFormProps {
  type: ContentType;
  id: string;
  adjustments?: Record<string, Adjustment>;
}

/** An entry that no detail layout suits, drawn by its form in the scope VIEW. */
export function ReadOnlyForm({ type, id, adjustments }: ReadOnlyFormProps) {
  const locale = useLanguage(type).code;
  const definition = useQuery(formQuery(type, 'VIEW'));
  const stored = useQuery({
    queryKey: [contentKey, 'whole', type.name, id, locale],
    queryFn: ({ signal }) => readEntry(type, { id, locale, selection: '_json(depth: 0)' }, signal),
  });

  const fields = (form: FormDefinition, entry: Entry | null) =>
    entry && (
      <Fields key={`${entry._meta.version}:${locale}`} definition={form} entry={entry} adjustments={adjustments} />
    );
  return (
    <Loaded query={definition} loading={<LoadingRows />}>
      {(form) => (
        <Loaded query={stored} loading={<LoadingRows />}>
          {(entry) => fields(form, entry)}
        </Loaded>
      )}
    </Loaded>
  );
}

function Fields({
  definition,
  entry,
  adjustments,
}: { definition: FormDefinition; entry: Entry } & Pick<ReadOnlyFormProps, 'adjustments'>) {
  const values = dataIn(definition, readValues(definition.fields, entry._json as Values, definition.objects), 0);
  const form = useForm(definition, { client: formClient, values, readOnly: true });
  useEffect(() => form.adjust(adjustments ?? {}), [form, adjustments]);

  return (
    <EntryContext value={useMemo(() => ({ entryId: entry.id }), [entry.id])}>
      <FormProvider form={form} renderers={useAdminRenderers()} view="detail">
        <Flow>
          <Layout />
        </Flow>
      </FormProvider>
    </EntryContext>
  );
}
