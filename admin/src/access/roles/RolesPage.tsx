import { Box, Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { t } from '../../i18n/t';
import { DataTable, rowLinkClass } from '../../ui/DataTable';
import { Page } from '../../ui/Page';
import type { Access } from '../accessApi';

export function RolesPage({ roles, users, apiKeys }: Access) {
  const add = (
    <Button component={Link} to="/roles/new" leftSection={<IconPlus size={16} />}>
      {t('New role')}
    </Button>
  );
  return (
    <Page title={t('Roles')} actions={add}>
      <DataTable label={t('Roles')}>
        <thead>
          <tr>
            <th>{t('Role')}</th>
            <th>{t('Description')}</th>
            <th>{t('Kind')}</th>
            <th data-align="end">{t('Users')}</th>
            <th data-align="end">{t('API keys')}</th>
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
              <td>{builtIn ? t('Built in') : t('Custom')}</td>
              <td data-align="end">{users.filter((user) => user.role === name).length}</td>
              <td data-align="end">{apiKeys.filter((key) => key.role === name && !key.revokedAt).length}</td>
            </tr>
          ))}
        </tbody>
      </DataTable>
    </Page>
  );
}
