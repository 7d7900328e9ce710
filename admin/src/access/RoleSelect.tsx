import { Select, type SelectProps } from '@mantine/core';
import { t } from '../i18n/t';
import type { Role } from './accessApi';

export function RoleSelect({ roles, ...props }: SelectProps & { roles: Role[] }) {
  return (
    <Select
      label={t('Role')}
      data={roles.map((role) => ({ value: role.name, label: role.title }))}
      description={roles.find((role) => role.name === props.value)?.description}
      allowDeselect={false}
      {...props}
    />
  );
}
