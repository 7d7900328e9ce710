import { Button, Code, Group, Stack, Text, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { t } from '../../i18n/t';
import { withElements } from '../../i18n/withElements';
import { Dialog, FormDialog } from '../../ui/dialogs';
import { Notice } from '../../ui/Notice';
import { useInputs } from '../../ui/SimpleForm';
import { createApiKey, type Role } from '../accessApi';
import { RoleSelect } from '../RoleSelect';

export function NewKeyDialog({ roles, onClose }: { roles: Role[]; onClose: () => void }) {
  // The secret leaves the cache as soon as the dialog closes.
  const submit = useMutation({ mutationFn: createApiKey, gcTime: 0 });
  const { values, input } = useInputs({ name: '', role: 'viewer' }, submit.error);

  if (submit.data) return <SecretDialog secret={submit.data} onClose={onClose} />;
  return (
    <FormDialog title={t('New API key')} action={t('Create key')} values={values} mutation={submit} onClose={onClose}>
      <TextInput
        label={t('Name')}
        description={t('What will use the key.')}
        autoComplete="off"
        data-autofocus
        {...input('name')}
      />
      <RoleSelect roles={roles} {...input('role')} />
    </FormDialog>
  );
}

function SecretDialog({ secret, onClose }: { secret: string; onClose: () => void }) {
  const clipboard = useClipboard();
  return (
    <Dialog title={t('Copy your key')} onClose={onClose}>
      <Stack gap="md">
        <Notice tone="warning">{t('This is the only time that the key is shown.')}</Notice>
        <TextInput
          label={t('Key')}
          readOnly
          value={secret}
          error={clipboard.error && t('The browser would not copy it. Select the key and copy it yourself.')}
          styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
          onFocus={(event) => event.currentTarget.select()}
          data-autofocus
        />
        <Text size="sm" c="dimmed">
          {withElements(t('Send it in the header {header}.'), { header: <Code>Authorization: Bearer KEY</Code> })}
        </Text>
        <Group justify="flex-end" gap="xs">
          <Button
            variant="default"
            leftSection={clipboard.copied ? <IconCheck size={15} /> : <IconCopy size={15} />}
            onClick={() => clipboard.copy(secret)}
          >
            {clipboard.copied ? t('Copied') : t('Copy')}
          </Button>
          <Button onClick={onClose}>{t('Done')}</Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
