import { Box, Button, Code, VisuallyHidden } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconKey, IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { t } from '../../i18n/t';
import { DataTable } from '../../ui/DataTable';
import { ConfirmDialog } from '../../ui/dialogs';
import { Moment } from '../../ui/Moment';
import { notifySuccess } from '../../ui/notify';
import { Page } from '../../ui/Page';
import { EmptyState } from '../../ui/states';
import { Tag } from '../../ui/Tag';
import { type Access, type ApiKey, revokeApiKey, roleTitle } from '../accessApi';
import { NewKeyDialog } from './NewKeyDialog';

export function ApiKeysPage({ apiKeys, roles }: Access) {
  const [creating, creation] = useDisclosure();
  const [revoking, setRevoking] = useState<ApiKey>();

  async function revoke(key: ApiKey) {
    await revokeApiKey(key.id);
    notifySuccess(t('Key revoked'));
    setRevoking(undefined);
  }

  const add = (
    <Button leftSection={<IconPlus size={16} />} onClick={creation.open}>
      {t('New key')}
    </Button>
  );
  return (
    <Page title={t('API keys')} actions={add}>
      {apiKeys.length === 0 ? (
        <EmptyState
          icon={IconKey}
          title={t('No API keys yet')}
          text={t('A key lets a site or a script act with a role. Published entries of public types need none.')}
        />
      ) : (
        <DataTable label={t('API keys')}>
          <thead>
            <tr>
              <th>{t('Name')}</th>
              <th>{t('Key')}</th>
              <th>{t('Role')}</th>
              <th>{t('Status')}</th>
              <th>{t('Created')}</th>
              <th>
                <VisuallyHidden>{t('Actions')}</VisuallyHidden>
              </th>
            </tr>
          </thead>
          <tbody>
            {apiKeys.map((key) => (
              <tr key={key.id}>
                <Box component="td" fw={500}>
                  {key.name}
                </Box>
                <td>
                  <Code>{key.prefix}…</Code>
                </td>
                <td>{roleTitle(roles, key.role)}</td>
                <td>
                  {key.revokedAt ? <Tag color="gray">{t('Revoked')}</Tag> : <Tag color="green">{t('Active')}</Tag>}
                </td>
                <Box component="td" c="dimmed">
                  <Moment at={key.createdAt} />
                </Box>
                <td data-align="end">
                  {!key.revokedAt && (
                    <Button
                      variant="default"
                      size="xs"
                      aria-label={t('Revoke {name}', { name: key.name })}
                      onClick={() => setRevoking(key)}
                    >
                      {t('Revoke')}
                    </Button>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
      {creating && <NewKeyDialog roles={roles} onClose={creation.close} />}
      {revoking && (
        <ConfirmDialog
          title={t('Revoke {name}?', { name: revoking.name })}
          action={t('Revoke')}
          onConfirm={() => revoke(revoking)}
          onClose={() => setRevoking(undefined)}
        >
          {t('Whatever uses this key loses its access at once. This cannot be undone.')}
        </ConfirmDialog>
      )}
    </Page>
  );
}
