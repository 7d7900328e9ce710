import { Button, Divider, Group, Stack, Text, Title } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ContentType, Entry } from '@platform-cms/core';
import { IconEyeOff, IconTrash } from '@tabler/icons-react';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { deleteEntry, titleOf } from '../entries/entryApi';
import { StatusTag } from '../entries/StatusTag';
import { can } from '../model/contentTypes';
import { typeLink } from '../model/paths';
import { inSentence } from '../text/words';
import { BusyButton } from '../ui/BusyButton';
import { ConfirmDialog } from '../ui/dialogs';
import { Moment } from '../ui/Moment';
import { notifySuccess } from '../ui/notify';
import { Tag } from '../ui/Tag';
import type { EntryEditorModel } from './useEntryEditor';

function explanation(type: ContentType, entry: Entry | null) {
  const readers = type.public ? 'anyone' : 'those who have access';
  if (!type.drafts) return `Every save goes live at once, for ${readers}.`;
  if (entry?._meta.status === 'PUBLISHED') return `This version is live for ${readers}.`;
  if (entry?._meta.status === 'CHANGED') return 'An earlier version is live. The newer draft has not been published.';
  return 'A draft may be incomplete. It goes live only when it is published.';
}

const divider = <Divider color="var(--admin-border)" />;

export function StatusPanel({ type, editor }: { type: ContentType; editor: EntryEditorModel }) {
  const { entry } = editor;
  const canUnpublish = type.drafts && can(type, 'PUBLISH') && entry?._meta.status !== 'DRAFT';
  const canDelete = can(type, 'DELETE') && !type.singleton;

  return (
    <>
      <Stack gap={8} p="md">
        <Group justify="space-between">
          <Title order={2}>Status</Title>
          {entry ? <StatusTag status={entry._meta.status} /> : <Tag color="gray">Not saved</Tag>}
        </Group>
        <Text size="xs" c="dimmed" lh={1.5}>
          {explanation(type, entry)}
        </Text>
      </Stack>
      {entry && (
        <>
          {divider}
          <Stack component="dl" gap={8} p="md" m={0}>
            <Fact label="Version">{entry._meta.version}</Fact>
            <Fact label="Created">
              <Moment at={entry._meta.createdAt} />
            </Fact>
            <Fact label="Updated">
              <Moment at={entry._meta.updatedAt} />
            </Fact>
            {type.drafts && entry._meta.status !== 'DRAFT' && entry._meta.publishedAt && (
              <Fact label="Last published">
                <Moment at={entry._meta.publishedAt} />
              </Fact>
            )}
          </Stack>
        </>
      )}
      {entry && (canUnpublish || canDelete) && (
        <>
          {divider}
          <Group gap="xs" p="md" grow>
            {canUnpublish && (
              <BusyButton
                variant="default"
                size="xs"
                leftSection={<IconEyeOff size={14} />}
                loading={editor.running === 'unpublish'}
                onClick={editor.unpublish}
              >
                Unpublish
              </BusyButton>
            )}
            {canDelete && <DeleteButton type={type} entry={entry} />}
          </Group>
        </>
      )}
    </>
  );
}

function Fact({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Group justify="space-between" gap="xs">
      <Text component="dt" size="sm" c="dimmed">
        {label}
      </Text>
      <Text component="dd" size="sm">
        {children}
      </Text>
    </Group>
  );
}

function DeleteButton({ type, entry }: { type: ContentType; entry: Entry }) {
  const [asking, dialog] = useDisclosure();
  const navigate = useNavigate();

  async function remove() {
    await deleteEntry(type, entry);
    notifySuccess(`${type.label} deleted`);
    await navigate({ ...typeLink(type), replace: true, ignoreBlocker: true });
  }

  return (
    <>
      <Button
        variant="default"
        size="xs"
        c="var(--mantine-color-error)"
        leftSection={<IconTrash size={14} />}
        onClick={dialog.open}
      >
        Delete
      </Button>
      {asking && (
        <ConfirmDialog
          title={`Delete this ${inSentence(type.label)}?`}
          action="Delete"
          onConfirm={remove}
          onClose={dialog.close}
        >
          “{titleOf(type, entry)}” will disappear from the admin and the API, and from entries that refer to it.
        </ConfirmDialog>
      )}
    </>
  );
}
