import { ActionIcon, Box, Button, Menu, Text, VisuallyHidden } from '@mantine/core';
import { IconDots, IconLockOpen, IconPencil, IconPlus, IconTrash } from '@tabler/icons-react';
import { useState } from 'react';
import { t } from '../../i18n/t';
import { useUser } from '../../session/auth';
import { DataTable } from '../../ui/DataTable';
import { ConfirmDialog } from '../../ui/dialogs';
import { Moment } from '../../ui/Moment';
import { notifyFailure, notifySuccess } from '../../ui/notify';
import { Page } from '../../ui/Page';
import { Tag } from '../../ui/Tag';
import { type Access, deleteUser, roleTitle, type User, updateUser } from '../accessApi';
import { UserDialog } from './UserDialog';

export function UsersPage({ users, roles }: Access) {
  const me = useUser();
  const [editing, setEditing] = useState<User | 'new'>();
  const [deleting, setDeleting] = useState<User>();

  async function remove(user: User) {
    await deleteUser(user.id);
    notifySuccess(t('User deleted'));
    setDeleting(undefined);
  }

  const add = (
    <Button leftSection={<IconPlus size={16} />} onClick={() => setEditing('new')}>
      {t('New user')}
    </Button>
  );
  return (
    <Page title={t('Users')} actions={add}>
      <DataTable label={t('Users')}>
        <thead>
          <tr>
            <th>{t('Name')}</th>
            <th>{t('Email')}</th>
            <th>{t('Role')}</th>
            <th>{t('Status')}</th>
            <th>{t('Added')}</th>
            <th>
              <VisuallyHidden>{t('Actions')}</VisuallyHidden>
            </th>
          </tr>
        </thead>
        <tbody>
          {users.map((user) => (
            <tr key={user.id}>
              <Box component="td" fw={500}>
                {user.name}
                <Text span inherit c="dimmed">
                  {user.id === me.id && ` ${t('(you)')}`}
                </Text>
              </Box>
              <td>{user.email}</td>
              <td>{roleTitle(roles, user.role)}</td>
              <td>
                {user.lockedOut ? <Tag color="red">{t('Locked out')}</Tag> : <Tag color="green">{t('Active')}</Tag>}
              </td>
              <Box component="td" c="dimmed">
                <Moment at={user.createdAt} />
              </Box>
              <td data-align="end">
                <UserMenu
                  user={user}
                  onEdit={() => setEditing(user)}
                  onDelete={user.id === me.id ? undefined : () => setDeleting(user)}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </DataTable>
      {editing && (
        <UserDialog
          user={editing === 'new' ? undefined : editing}
          roles={roles}
          onClose={() => setEditing(undefined)}
        />
      )}
      {deleting && (
        <ConfirmDialog
          title={t('Delete {name}?', { name: deleting.name })}
          action={t('Delete')}
          onConfirm={() => remove(deleting)}
          onClose={() => setDeleting(undefined)}
        >
          {t('They will no longer be able to sign in. The content they wrote stays.')}
        </ConfirmDialog>
      )}
    </Page>
  );
}

function UserMenu({ user, onEdit, onDelete }: { user: User; onEdit: () => void; onDelete?: () => void }) {
  const unlock = () =>
    updateUser(user.id, { unlock: true }).then(() => notifySuccess(t('User unlocked')), notifyFailure);
  return (
    <Menu position="bottom-end" width={160}>
      <Menu.Target>
        <ActionIcon aria-label={t('Actions for {name}', { name: user.name })} style={{ verticalAlign: 'middle' }}>
          <IconDots size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item leftSection={<IconPencil size={15} />} onClick={onEdit}>
          {t('Edit')}
        </Menu.Item>
        {user.lockedOut && (
          <Menu.Item leftSection={<IconLockOpen size={15} />} onClick={unlock}>
            {t('Unlock')}
          </Menu.Item>
        )}
        {onDelete && (
          <Menu.Item leftSection={<IconTrash size={15} />} c="var(--mantine-color-error)" onClick={onDelete}>
            {t('Delete')}
          </Menu.Item>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
