import { IconLock } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ComponentType } from 'react';
import { t } from '../i18n/t';
import { useUser } from '../session/auth';
import { Page } from '../ui/Page';
import { EmptyState, Loaded, LoadingRows } from '../ui/states';
import { type Access, accessQuery } from './accessApi';
import { ApiKeysPage } from './keys/ApiKeysPage';
import { RolePage } from './roles/RolePage';
import { RolesPage } from './roles/RolesPage';
import { UsersPage } from './users/UsersPage';

/** Gives a page its data, and turns away those who are not administrators. */
function forAdministrators(title: string, Content: ComponentType<Access>) {
  return function AccessPage() {
    const { isAdministrator } = useUser();
    const access = useQuery({ ...accessQuery, enabled: isAdministrator });
    if (access.data) return <Content {...access.data} />;

    return (
      <Page title={title}>
        {isAdministrator ? (
          <Loaded query={access} loading={<LoadingRows rows={4} />}>
            {() => null}
          </Loaded>
        ) : (
          <EmptyState
            icon={IconLock}
            title={t('For administrators')}
            text={t('Your role cannot manage users, roles or keys.')}
          />
        )}
      </Page>
    );
  };
}

export const Users = forAdministrators(t('Users'), UsersPage);
export const Roles = forAdministrators(t('Roles'), RolesPage);
export const Role = forAdministrators(t('Role'), RolePage);
export const ApiKeys = forAdministrators(t('API keys'), ApiKeysPage);
