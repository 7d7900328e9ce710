import { Text } from '@mantine/core';
import type { ContentType, Entry, FieldError, FormDefinition } from '@platform-cms/core';
import { Field, FormProvider, useForm } from '@platform-cms/react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useMemo } from 'react';
import { fieldErrorsOf } from '../api/errors';
import { queryClient } from '../api/queryClient';
import { dataIn } from '../edit/projection';
import { useAdminRenderers } from '../editors/adminRenderers';
import { titleOf } from '../entries/entryApi';
import { findEntries } from '../entries/findEntries';
import type { Values } from '../fields/fieldType';
import { isWithin, readValues } from '../fields/values';
import { t } from '../i18n/t';
import { useLocales } from '../languages/useLanguage';
import { formQuery } from '../model/contentTypes';
import { Dialog, FormDialog } from '../ui/dialogs';
import { ErrorState } from '../ui/states';
import { restoreEntry } from './trashApi';

interface TakenValuesDialogProps {
  type: ContentType;
  entry: Entry;
  /** Why the entry could not be restored as it was. */
  taken: readonly FieldError[];
  onRestored: (entry: Entry) => void;
  onClose: () => void;
}

const title = t('Choose another value');

/** Asks for values in place of unique ones that other entries took while this one was in the trash. */
export function TakenValuesDialog(props: TakenValuesDialogProps) {
  const { type, entry, taken, onClose } = props;
  const locales = useLocales(type);
  const locale = taken.find((error) => error.locale)?.locale ?? locales[0]?.code;
  const loaded = useQuery({
    queryKey: ['trashed', type.name, entry.id, locale],
    gcTime: 0,
    staleTime: 'static',
    async queryFn() {
      const criteria = { where: { id: { eq: entry.id } }, first: 1, selection: '_json(depth: 0)' };
      const [form, page] = await Promise.all([
        queryClient.ensureQueryData(formQuery(type, 'EDIT')),
        findEntries(type, { ...criteria, trashed: true, locale }),
      ]);
      return { form, stored: (page.nodes[0]?._json ?? {}) as Values };
    },
  });

  if (loaded.data) return <ValuesForm {...props} {...loaded.data} locale={locale} />;
  if (!loaded.isError) return null;
  return (
    <Dialog title={title} onClose={onClose}>
      <ErrorState error={loaded.error} onRetry={() => loaded.refetch()} />
    </Dialog>
  );
}

function ValuesForm(props: TakenValuesDialogProps & { form: FormDefinition; stored: Values; locale?: string }) {
  const { type, entry, taken, form, stored, locale } = props;
  const names = form.fields.map(({ name }) => name).filter((name) => taken.some(({ path }) => isWithin(path, name)));
  const values = useMemo(() => dataIn(form, readValues(form.fields, stored, form.objects), 0), [form, stored]);
  const store = useForm(form, { values });
  const renderers = useAdminRenderers();
  useEffect(() => store.setErrors(taken), [store, taken]);

  const restore = useMutation({
    mutationFn: (data: object) => restoreEntry(type, { id: entry.id, data, locale }),
    onSuccess: props.onRestored,
    onError: (error) => store.setErrors(fieldErrorsOf(error)),
  });

  function mutate(output: Values) {
    const isAsked = (path: string) => names.some((name) => isWithin(path, name));
    const unreadable = store.evaluate().errors.filter(({ path, code }) => code === 'type' && isAsked(path));
    if (unreadable.length > 0) store.setErrors(unreadable);
    else restore.mutate(Object.fromEntries(Object.entries(output).filter(([name]) => isAsked(name))));
  }

  return (
    <FormDialog
      title={title}
      action={t('Restore')}
      values={Object.fromEntries(names.map((name) => [name, null]))}
      mutation={{ ...restore, mutate: () => mutate(store.output()) }}
      onClose={props.onClose}
    >
      <Text size="sm">
        {t('While “{title}” was in the trash, another entry took a value that must be unique.', {
          title: titleOf(type, entry),
        })}{' '}
        {type.drafts && t('With a new value, it comes back as a draft.')}
      </Text>
      <FormProvider form={store} renderers={renderers}>
        {names.map((name) => (
          <Field key={name} path={name} />
        ))}
      </FormProvider>
    </FormDialog>
  );
}
