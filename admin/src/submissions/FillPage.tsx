import { Button, Group, Stack, Text } from '@mantine/core';
import type { ContentType, FormDefinition } from '@platform-cms/core';
import { useForm, useStore } from '@platform-cms/react';
import { IconLock } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { useEffect } from 'react';
import { formClient } from '../api/forms';
import { queryClient } from '../api/queryClient';
import { AdminForm } from '../editors/AdminForm';
import { contentKey } from '../entries/entryApi';
import { t } from '../i18n/t';
import { can, formQuery } from '../model/contentTypes';
import { entryLink, typeLink } from '../model/links';
import { FormRecovery } from '../recovery/FormRecovery';
import { LeaveGuard } from '../ui/LeaveGuard';
import { Page } from '../ui/Page';
import { EmptyState, Loaded, LoadingRows } from '../ui/states';

/** A stand-alone form, to be filled in and submitted as on any site. */
export function FillPage({ type }: { type: ContentType }) {
  const allowed = can(type, 'CREATE');
  const definition = useQuery({ ...formQuery(type, 'ADD'), enabled: allowed });
  return (
    <Page title={type.label} parent={{ label: type.pluralLabel, link: typeLink(type) }}>
      {allowed ? (
        <Loaded query={definition} loading={<LoadingRows />}>
          {(form) => <Filling type={type} definition={form} />}
        </Loaded>
      ) : (
        <EmptyState icon={IconLock} title={t('Not allowed')} text={t('Your role cannot submit this form.')} />
      )}
    </Page>
  );
}

function Filling({ type, definition }: { type: ContentType; definition: FormDefinition }) {
  const form = useForm(definition, { client: formClient });
  const dirty = useStore(form, (state) => state.dirty);
  const submission = useStore(form, (state) => state.submission);
  const id = submission?.id;
  useEffect(() => {
    if (submission) void queryClient.invalidateQueries({ queryKey: [contentKey] });
  }, [submission]);

  return (
    <Stack maw={760} mx="auto" mt={4} gap="lg">
      {definition.description && !submission && <Text c="dimmed">{definition.description}</Text>}
      <FormRecovery form={form} name={type.name} />
      <AdminForm form={form} />
      {submission && (
        <Group gap="xs">
          {id && can(type, 'READ') && (
            <Button renderRoot={(props) => <Link {...props} {...entryLink(type, id)} />}>
              {t('View the submission')}
            </Button>
          )}
          <Button variant="default" onClick={() => form.reset()}>
            {t('Fill in another')}
          </Button>
        </Group>
      )}
      {dirty && !submission && <LeaveGuard />}
    </Stack>
  );
}
