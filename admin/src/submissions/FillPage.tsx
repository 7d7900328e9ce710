import { Button, Group, Stack, Text } from '@mantine/core';
import type { ContentType, FormDefinition } from '@platform-cms/core';
import { Form, useForm, useStore } from '@platform-cms/react';
import { IconLock } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { useEffect } from 'react';
import { graphql } from '../api/graphql';
import { queryClient } from '../api/queryClient';
import { adminRenderers } from '../editors/adminRenderers';
import layout from '../editors/layout/layout.module.css';
import { contentKey } from '../entries/entryApi';
import { t } from '../i18n/t';
import { can, formQuery } from '../model/contentTypes';
import { entryLink, typeLink } from '../model/links';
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
  const form = useForm(definition, { client: { request: graphql } });
  const dirty = useStore(form, (state) => state.dirty);
  const submission = useStore(form, (state) => state.submission);
  const id = submission?.id;
  useEffect(() => {
    if (submission) void queryClient.invalidateQueries({ queryKey: [contentKey] });
  }, [submission]);

  return (
    <Stack maw={760} mx="auto" mt={4} gap="lg" className={layout.container}>
      {definition.description && !submission && <Text c="dimmed">{definition.description}</Text>}
      <Form form={form} renderers={adminRenderers} className={layout.flow} />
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
