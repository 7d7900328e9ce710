import { FormProvider, Layout } from '@platform-cms/react';
import { useMemo } from 'react';
import { useAdminRenderers } from '../editors/adminRenderers';
import { EntryContext } from '../editors/EntryContext';
import { Flow } from '../editors/layout/containers';
import type { Language } from '../fields/localizedValues';
import type { EntryEditorModel } from './useEntryEditor';

export function EntryFields({
  editor,
  language: { locales, index },
}: {
  editor: EntryEditorModel;
  language: Language;
}) {
  const { entryForm, entry, saved } = editor;
  const renderers = useAdminRenderers();
  const entryId = entry?.id;
  // Another saved version brings other translations to show.
  const context = useMemo(
    () => ({
      entryId,
      language: locales.length > 1 ? { locales, index } : undefined,
      translationsOf: entryForm.reader.translationsOf.bind(entryForm.reader),
      duplicate: entryForm.duplicate.bind(entryForm),
      move: entryForm.move.bind(entryForm),
    }),
    [entryForm, entryId, locales, index, saved],
  );

  return (
    <EntryContext value={context}>
      <FormProvider form={entryForm.store} renderers={renderers}>
        <Flow>
          <Layout />
        </Flow>
      </FormProvider>
    </EntryContext>
  );
}
