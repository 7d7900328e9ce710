import { Button, Checkbox, Group, Stack } from '@mantine/core';
import { Layout, useForm, useStore } from '@platform-cms/react';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useId, useLayoutEffect, useRef, useState } from 'react';
import { formClient } from '../../api/forms';
import { createEntry } from '../../edit/editApi';
import { offers } from '../../edit/offers';
import { loadOpening, type Opening } from '../../edit/opening';
import { ScreenNotice } from '../../edit/ScreenNotice';
import { t } from '../../i18n/t';
import { useLocales } from '../../languages/useLanguage';
import { BusyButton } from '../../ui/BusyButton';
import { ConfirmDialog, Dialog } from '../../ui/dialogs';
import { Loaded, LoadingRows } from '../../ui/states';
import { AdminForm } from '../AdminForm';
import type { CreateDialogProps } from './CreateDialog';
import classes from './NewEntryDialog.module.css';
import { startingValues } from './startingValues';

/** A type's own form for a new entry, in the default language. */
export function NewEntryDialog(props: CreateDialogProps) {
  const { type, onClose } = props;
  const locales = useLocales(type);
  const [isDirty, setDirty] = useState(false);
  const [isAsking, setAsking] = useState(false);
  const close = () => (isDirty ? setAsking(true) : onClose());
  const opening = useQuery({
    queryKey: ['opening', useId()],
    queryFn: () => loadOpening(type, undefined, locales, new URLSearchParams()),
    gcTime: 0,
    staleTime: 'static',
  });

  return (
    <Dialog wide title={t('New {label}', { label: type.label })} onClose={close}>
      <Loaded query={opening} loading={<LoadingRows rows={4} />}>
        {(loaded) => <NewEntryForm {...props} opening={loaded} onDirtyChange={setDirty} onClose={close} />}
      </Loaded>
      {isAsking && (
        <ConfirmDialog
          title={t('Discard what you entered?')}
          action={t('Discard changes')}
          cancel={t('Keep editing')}
          onConfirm={onClose}
          onClose={() => setAsking(false)}
        >
          {t('The new entry has not been stored.')}
        </ConfirmDialog>
      )}
    </Dialog>
  );
}

interface NewEntryFormProps extends CreateDialogProps {
  opening: Opening;
  onDirtyChange: (isDirty: boolean) => void;
}

function NewEntryForm({ type, screens, text, opening, onCreated, onDirtyChange, onClose }: NewEntryFormProps) {
  const { loaded } = opening;
  const [locale] = useLocales(type);
  const [publish, setPublish] = useState(false);
  const form = useForm(opening.form, {
    client: formClient,
    values: { ...loaded.values, ...startingValues(opening.form, text) },
    async onSubmit(data) {
      const entry = await createEntry(type, { data, locale: locale?.code ?? '' }, publish);
      onCreated(entry.id);
    },
  });
  const isDirty = useStore(form, (state) => state.dirty);
  const isSubmitting = useStore(form, (state) => state.submitting);
  const frame = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => form.adjust(loaded.fields ?? {}), [form, loaded]);
  useEffect(() => onDirtyChange(isDirty), [isDirty, onDirtyChange]);
  // The dialog placed the focus before its form had loaded.
  useEffect(() => frame.current?.querySelector<HTMLElement>(':is(input, textarea):enabled')?.focus(), []);

  return (
    <Stack ref={frame} gap="md">
      <ScreenNotice notice={loaded.notice} />
      <AdminForm form={form}>
        <Layout />
        <Group justify="flex-end" gap="xs" className={classes.buttons}>
          {type.drafts && offers(screens, 'publish') && (
            <Checkbox mr="auto" label={t('Publish at once')} checked={publish} onChange={() => setPublish(!publish)} />
          )}
          <Button variant="default" onClick={onClose}>
            {t('Cancel')}
          </Button>
          <BusyButton type="submit" loading={isSubmitting}>
            {t('Create and choose')}
          </BusyButton>
        </Group>
      </AdminForm>
    </Stack>
  );
}
