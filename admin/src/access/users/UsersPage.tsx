import { ActionIcon, Box, Button, Menu, Text, VisuallyHidden } from '@mantine/core';
import { IconDots, IconLockOpen, IconPencil, IconPlus, IconTrash } from '@tabler/icons-react';
import { useState } from 'react';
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
    notifySuccess('User deleted');
    setDeleting(undefined);
  }

  const add = (
    <Button leftSection={<IconPlus size={16} />} onClick={() => setEditing('new')}>
      New user
    </Button>
  );
  return (
    <Page title="Users" actions={add}>
      <DataTable label="Users">
        <thead>
          <tr>
            <th>Name</th>
            <th>Email</th>
            <th>Role</th>
            <th>Status</th>
            <th>Added</th>
            <th>
              <VisuallyHidden>Actions</VisuallyHidden>
            </th>
          </tr>
        </thead>
        <tbody>
          {users.map((user) => (
            <tr key={user.id}>
              <Box component="td" fw={500}>
                {user.name}
                <Text span inherit c="dimmed">
                  {user.id === me.id && ' (you)'}
                </Text>
              </Box>
              <td>{user.email}</td>
              <td>{roleTitle(roles, user.role)}</td>
              <td>{user.lockedOut ? <Tag color="red">Locked out</Tag> : <Tag color="green">Active</Tag>}</td>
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
          title={`Delete ${deleting.name}?`}
          action="Delete"
          onConfirm={() => remove(deleting)}
          onClose={() => setDeleting(undefined)}
        >
          They will no longer be able to sign in. The content they wrote stays.
        </ConfirmDialog>
      )}
    </Page>
  );
}

function UserMenu({ user, onEdit, onDelete }: { user: User; onEdit: () => void; onDelete?: () => void }) {
  const unlock = () => updateUser(user.id, { unlock: true }).then(() => notifySuccess('User unlocked'), notifyFailure);
  return (
    <Menu position="bottom-end" width={160}>
      <Menu.Target>
        <ActionIcon aria-label={`Actions for ${user.name}`} style={{ verticalAlign: 'middle' }}>
          <IconDots size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item leftSection={<IconPencil size={15} />} onClick={onEdit}>
          Edit
        </Menu.Item>
        {user.lockedOut && (
          <Menu.Item leftSection={<IconLockOpen size={15} />} onClick={unlock}>
            Unlock
          </Menu.Item>
        )}
        {onDelete && (
          <Menu.Item leftSection={<IconTrash size={15} />} c="var(--mantine-color-error)" onClick={onDelete}>
            Delete
          </Menu.Item>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
