import { Button, Stack, Title } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ContentType, Entry, FormDefinition } from '@platform-cms/core';
import { FormProvider, Layout, useForm } from '@platform-cms/react';
import { IconFileOff, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { formClient } from '../api/forms';
import classes from '../edit/EntryEditor.module.css';
import { loadEntry } from '../edit/editApi';
import { dataIn } from '../edit/projection';
import { useAdminRenderers } from '../editors/adminRenderers';
import { EntryContext } from '../editors/EntryContext';
import { Flow } from '../editors/layout/containers';
import { titleOf } from '../entries/entryApi';
import { readValues } from '../fields/values';
import { t } from '../i18n/t';
import { useLocales } from '../languages/useLanguage';
import { can, formQuery } from '../model/contentTypes';
import { typeLink } from '../model/links';
import { formatInstant } from '../text/dates';
import { DeleteDialog } from '../trash/DeleteDialog';
import { TrashButton } from '../trash/TrashButton';
import { Fact } from '../ui/Fact';
import { Page } from '../ui/Page';
import { EmptyState, Loaded, LoadingRows } from '../ui/states';

/** One submission of a stand-alone form, with all its steps at once. It cannot be changed. */
export function SubmissionPage({ type, id }: { type: ContentType; id: string }) {
  const locales = useLocales(type).slice(0, 1);
  const definition = useQuery(formQuery(type, 'VIEW'));
  const stored = useQuery({
    queryKey: ['submission', type.name, id],
    queryFn: () => loadEntry(type, id, locales),
    gcTime: 0,
    staleTime: 'static',
  });
  const entry = stored.data?.[0];

  const gone = (
    <EmptyState
      icon={IconFileOff}
      title={t('This submission was not found')}
      text={t('It may have been moved to the trash.')}
    >
      <TrashButton type={type} />
    </EmptyState>
  );
  return (
    <Page title={entry ? titleOf(type, entry) : type.label} parent={{ label: type.pluralLabel, link: typeLink(type) }}>
      <Loaded query={definition} loading={<LoadingRows />}>
        {(form) => (
          <Loaded query={stored} loading={<LoadingRows />}>
            {() => (entry ? <Submission type={type} definition={form} entry={entry} /> : gone)}
          </Loaded>
        )}
      </Loaded>
    </Page>
  );
}

function Submission({ type, definition, entry }: { type: ContentType; definition: FormDefinition; entry: Entry }) {
  const values = dataIn(definition, readValues(definition.fields, entry, definition.objects), 0);
  const form = useForm(definition, { client: formClient, values, readOnly: true });
  const renderers = useAdminRenderers();
  const context = useMemo(() => ({ entryId: entry.id }), [entry.id]);
  const [deleting, deleteDialog] = useDisclosure();

  return (
    <div className={classes.columns}>
      <EntryContext value={context}>
        <FormProvider form={form} renderers={renderers} view="detail">
          <Flow>
            <Layout />
          </Flow>
        </FormProvider>
      </EntryContext>
      <aside aria-label={t('Status')} className={classes.side}>
        <Stack gap={8}>
          <Title order={2}>{t('Submission')}</Title>
          <Stack component="dl" m={0}>
            <Fact label={t('Received')}>{formatInstant(entry._meta.createdAt)}</Fact>
          </Stack>
          {can(type, 'DELETE') && (
            <Button
              variant="default"
              size="xs"
              mt={6}
              c="var(--mantine-color-error)"
              leftSection={<IconTrash size={14} />}
              onClick={deleteDialog.open}
            >
              {t('Delete')}
            </Button>
          )}
        </Stack>
      </aside>
      {deleting && <DeleteDialog type={type} entry={entry} onClose={deleteDialog.close} />}
    </div>
  );
}
