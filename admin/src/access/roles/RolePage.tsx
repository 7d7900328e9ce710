import { Box, Button, Group, SimpleGrid, Text, TextInput, Title } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useNavigate, useParams } from '@tanstack/react-router';
import { useState } from 'react';
import { t } from '../../i18n/t';
import { NotFoundPage } from '../../shell/NotFoundPage';
import { BusyButton } from '../../ui/BusyButton';
import { ConfirmDialog } from '../../ui/dialogs';
import { LeaveGuard } from '../../ui/LeaveGuard';
import { Notice } from '../../ui/Notice';
import { notifySuccess } from '../../ui/notify';
import { Page } from '../../ui/Page';
import { SimpleForm, useInputs } from '../../ui/SimpleForm';
import { type Access, administratorRole, deleteRole, type Permission, type Role, saveRole } from '../accessApi';
import { PermissionMatrix } from './PermissionMatrix';
import { everyType, freeRoleName, operations } from './permissions';

const everything: Permission[] = [{ type: everyType, operations }];
const readOnlyStart: Permission[] = [{ type: everyType, operations: ['READ'] }];

export function RolePage({ roles }: Access) {
  const { name } = useParams({ strict: false });
  const role = roles.find((candidate) => candidate.name === name);
  if (name && !role) return <NotFoundPage />;
  return <RoleEditor key={name} role={role} takenNames={roles.map((other) => other.name)} />;
}

function RoleEditor({ role, takenNames }: { role?: Role; takenNames: string[] }) {
  const navigate = useNavigate();
  const fixed = role?.name === administratorRole;
  const [initial] = useState({
    title: role?.title ?? '',
    description: role?.description ?? '',
    permissions: role?.permissions ?? readOnlyStart,
  });
  const [permissions, setPermissions] = useState(initial.permissions);
  const [deleting, deletion] = useDisclosure();

  async function finish(message: string) {
    notifySuccess(message);
    await navigate({ to: '/roles', ignoreBlocker: true });
  }

  const submit = useMutation({
    mutationFn: ({ title, description }: { title: string; description: string }) => {
      const name = role?.name ?? freeRoleName(title, takenNames);
      return saveRole({ name, title, description: description || null, permissions });
    },
  });
  const { values, input } = useInputs({ title: initial.title, description: initial.description }, submit.error);
  const mutate = () => submit.mutate(values, { onSuccess: () => finish(t('Role saved')) });
  const unsaved = JSON.stringify({ ...values, permissions }) !== JSON.stringify(initial);

  return (
    <Page title={role?.title ?? t('New role')} parent={{ label: t('Roles'), link: { to: '/roles' } }}>
      <Box maw={1080} mx="auto" mt={4}>
        <SimpleForm values={values} mutation={{ ...submit, mutate }}>
          {fixed && <Notice tone="info">{t('Administrators can do everything. This role cannot be changed.')}</Notice>}
          <SimpleGrid cols={{ base: 1, sm: 2 }}>
            <TextInput label={t('Title')} required readOnly={fixed} autoComplete="off" {...input('title')} />
            <TextInput label={t('Description')} readOnly={fixed} autoComplete="off" {...input('description')} />
          </SimpleGrid>
          <Box mt="sm">
            <Title order={2}>{t('Permissions')}</Title>
            <Text size="sm" c="dimmed">
              {t(
                'A type follows the default until you change its row. So do types that are added later. Anyone can read the published entries of a public type.',
              )}
            </Text>
          </Box>
          <PermissionMatrix
            permissions={fixed ? everything : permissions}
            readOnly={fixed}
            onChange={setPermissions}
          />
          {!fixed && (
            <Group justify="space-between">
              <BusyButton type="submit" loading={submit.isPending}>
                {t('Save role')}
              </BusyButton>
              {role && !role.builtIn && (
                <Button variant="default" c="var(--mantine-color-error)" onClick={deletion.open}>
                  {t('Delete role')}
                </Button>
              )}
            </Group>
          )}
        </SimpleForm>
      </Box>
      {role && deleting && (
        <ConfirmDialog
          title={t('Delete {name}?', { name: role.title })}
          action={t('Delete')}
          onConfirm={() => deleteRole(role.name).then(() => finish(t('Role deleted')))}
          onClose={deletion.close}
        >
          {t('A role can be deleted only while no user and no active key has it.')}
        </ConfirmDialog>
      )}
      {unsaved && <LeaveGuard />}
    </Page>
  );
}
