import { Text } from '@mantine/core';
import type { ContentType, Entry, FieldError, Form } from '@platform-cms/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { fieldErrorsOf } from '../api/errors';
import { queryClient } from '../api/queryClient';
import { placeErrors } from '../edit/errorPaths';
import { titleOf } from '../entries/entryApi';
import { findEntries } from '../entries/findEntries';
import { FieldGrid } from '../fields/FieldGrid';
import { FormContext } from '../fields/FormContext';
import type { Values } from '../fields/fieldType';
import { isWithin, readValues, toInput } from '../fields/values';
import { languageOfMessage } from '../languages/messages';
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

const title = 'Choose another value';

/** Asks for values in place of unique ones that other entries took while this one was in the trash. */
export function TakenValuesDialog(props: TakenValuesDialogProps) {
  const { type, entry, taken, onClose } = props;
  const locales = useLocales(type);
  const index = taken.map(({ message }) => languageOfMessage(message, locales).index).find((at) => at !== undefined);
  const locale = locales[index ?? 0]?.code;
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

function ValuesForm(props: TakenValuesDialogProps & { form: Form; stored: Values; locale?: string }) {
  const { type, entry, taken, form, stored, locale } = props;
  const { objects } = form;
  const locales = useLocales(type);
  const fields = form.fields.filter((field) => taken.some(({ path }) => isWithin(path, field.name)));
  const [values, setValues] = useState(() => readValues(fields, stored, objects));
  const place = (fieldErrors: readonly FieldError[]) => placeErrors({ ...form, fields }, values, fieldErrors, locales);
  const [errors, setErrors] = useState(() => place(taken));

  const restore = useMutation({
    mutationFn: (data: object) => restoreEntry(type, { id: entry.id, data, locale }),
    onSuccess: props.onRestored,
    onError: (error) => setErrors(place(fieldErrorsOf(error))),
  });

  function mutate() {
    const { data, refusals } = toInput(fields, values, objects);
    if (refusals.size > 0) setErrors(refusals);
    else restore.mutate(data);
  }

  const dismissErrors = (matches: (path: string) => boolean) =>
    setErrors((current) => new Map([...current].filter(([path]) => !matches(path))));

  return (
    <FormDialog
      title={title}
      action="Restore"
      values={values}
      mutation={{ ...restore, mutate }}
      onClose={props.onClose}
    >
      <Text size="sm">
        While “{titleOf(type, entry)}” was in the trash, another entry took a value that must be unique.
        {type.drafts && ' With a new value, it comes back as a draft.'} {errors.get('')}
      </Text>
      <FormContext value={{ objects, readOnly: false, errors, dismissErrors }}>
        <FieldGrid
          fields={fields}
          path=""
          values={values}
          onChange={(name, value) => setValues((current) => ({ ...current, [name]: value }))}
        />
      </FormContext>
    </FormDialog>
  );
}
