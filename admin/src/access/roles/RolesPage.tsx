import { Box, Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { DataTable, rowLinkClass } from '../../ui/DataTable';
import { Page } from '../../ui/Page';
import type { Access } from '../accessApi';

export function RolesPage({ roles, users, apiKeys }: Access) {
  const add = (
    <Button component={Link} to="/roles/new" leftSection={<IconPlus size={16} />}>
      New role
    </Button>
  );
  return (
    <Page title="Roles" actions={add}>
      <DataTable label="Roles">
        <thead>
          <tr>
            <th>Role</th>
            <th>Description</th>
            <th>Kind</th>
            <th data-align="end">Users</th>
            <th data-align="end">API keys</th>
          </tr>
        </thead>
        <tbody>
          {roles.map(({ name, title, description, builtIn }) => (
            <tr key={name}>
              <td>
                <Link to="/roles/$name/edit" params={{ name }} className={rowLinkClass}>
                  {title}
                </Link>
              </td>
              <Box component="td" c="dimmed" maw={480}>
                {description}
              </Box>
              <td>{builtIn ? 'Built in' : 'Custom'}</td>
              <td data-align="end">{users.filter((user) => user.role === name).length}</td>
              <td data-align="end">{apiKeys.filter((key) => key.role === name && !key.revokedAt).length}</td>
            </tr>
          ))}
        </tbody>
      </DataTable>
    </Page>
  );
}
