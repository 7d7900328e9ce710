import { Button, Group, Radio, Stack, Text } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { useQuery } from '@tanstack/react-query';
import { t } from '../../i18n/t';
import { formQuery, menuLabel } from '../../model/contentTypes';
import { DataTable } from '../../ui/DataTable';
import { Dialog } from '../../ui/dialogs';
import { Loaded, LoadingRows } from '../../ui/states';
import type { Permission } from '../accessApi';
import { type FieldAccess, fieldAccessLabels, fieldAccessOf, setFieldAccess } from './permissions';

interface FieldAccessDialogProps {
  type: ContentType;
  permissions: Permission[];
  onChange: (permissions: Permission[]) => void;
  onClose: () => void;
}

const levels = Object.keys(fieldAccessLabels) as FieldAccess[];

export function FieldAccessDialog({ type, permissions, onChange, onClose }: FieldAccessDialogProps) {
  const form = useQuery(formQuery(type, 'EDIT'));
  return (
    <Dialog title={t('Fields of {label}', { label: menuLabel(type) })} onClose={onClose}>
      <Stack gap="md">
        <Text size="sm" c="dimmed">
          {t('A hidden field is left out of this role’s forms, lists, history and API answers.')}{' '}
          {type.public && t('Anonymous callers can still read it in published entries, since this type is public.')}
        </Text>
        <Loaded query={form} loading={<LoadingRows rows={4} />}>
          {({ fields }) => (
            <DataTable label={t('Fields')}>
              <thead>
                <tr>
                  <th>{t('Field')}</th>
                  {levels.map((level) => (
                    <th key={level} data-align="center" style={{ paddingInline: 8 }}>
                      {fieldAccessLabels[level]}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {fields
                  .filter((field) => !field.via)
                  .map(({ name, label }) => (
                    <tr key={name}>
                      <th scope="row">{label}</th>
                      {levels.map((level) => (
                        <td key={level} data-align="center">
                          <Radio
                            size="xs"
                            display="inline-block"
                            style={{ verticalAlign: 'middle' }}
                            name={name}
                            aria-label={`${label}: ${fieldAccessLabels[level]}`}
                            checked={fieldAccessOf(permissions, type.name, name) === level}
                            onChange={() => onChange(setFieldAccess(permissions, type.name, name, level))}
                          />
                        </td>
                      ))}
                    </tr>
                  ))}
              </tbody>
            </DataTable>
          )}
        </Loaded>
        <Group justify="flex-end">
          <Button onClick={onClose}>{t('Done')}</Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
