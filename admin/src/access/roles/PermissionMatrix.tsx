import { Button, Checkbox, Text, VisuallyHidden } from '@mantine/core';
import { useState } from 'react';
import { t } from '../../i18n/t';
import { byCategory, menuLabel, useContentTypes } from '../../model/contentTypes';
import { DataTable } from '../../ui/DataTable';
import type { Permission } from '../accessApi';
import { FieldAccessDialog } from './FieldAccessDialog';
import {
  allowedOperations,
  everyType,
  limitedFieldCount,
  operationLabels,
  operations,
  ownPermission,
  setOperation,
  withoutOwnPermission,
} from './permissions';

interface PermissionMatrixProps {
  permissions: Permission[];
  readOnly: boolean;
  onChange: (permissions: Permission[]) => void;
}

/** Permissions for types that are not installed have no row, and are kept as they are. */
export function PermissionMatrix({ permissions, readOnly, onChange }: PermissionMatrixProps) {
  const types = byCategory(useContentTypes()).flatMap(([, members]) => members);
  const [limiting, setLimiting] = useState<string>();
  const limitedType = types.find(({ name }) => name === limiting);
  const rows = [
    { type: everyType, label: t('Default'), note: t('for every type'), isPublic: false, isForm: false },
    ...types.map((type) => ({
      type: type.name,
      label: menuLabel(type),
      note: type.public ? `${type.category} · ${t('public')}` : type.category,
      isPublic: type.public,
      isForm: type.form,
    })),
  ];

  return (
    <>
      <DataTable label={t('Permissions')}>
        <thead>
          <tr>
            <th>{t('Content type')}</th>
            {operations.map((operation) => (
              <th key={operation} data-align="center">
                {operationLabels[operation]}
              </th>
            ))}
            <th data-align="center">{t('Fields')}</th>
            <th style={{ width: 130 }}>
              <VisuallyHidden>{t('Source')}</VisuallyHidden>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ type, label, note, isPublic, isForm }) => (
            <tr key={type}>
              <th scope="row">
                <Text span size="sm" fw={type === everyType ? 600 : 500} mr={4}>
                  {label}
                </Text>{' '}
                <Text span size="xs" c="dimmed">
                  {note}
                </Text>
              </th>
              {operations.map((operation) => (
                <td key={operation} data-align="center">
                  <Checkbox
                    size="xs"
                    radius={4}
                    display="inline-block"
                    style={{ verticalAlign: 'middle' }}
                    aria-label={`${label}: ${operationLabels[operation]}`}
                    disabled={readOnly || (isPublic && operation === 'READ')}
                    checked={
                      (isPublic && operation === 'READ') ||
                      allowedOperations(permissions, type, isForm).includes(operation)
                    }
                    onChange={(event) =>
                      onChange(setOperation(permissions, type, operation, event.currentTarget.checked, isForm))
                    }
                  />
                </td>
              ))}
              <td data-align="center">
                {type !== everyType && !readOnly && (
                  <FieldsButton
                    label={label}
                    count={limitedFieldCount(permissions, type)}
                    onClick={() => setLimiting(type)}
                  />
                )}
              </td>
              <td data-align="end">
                {type !== everyType &&
                  (ownPermission(permissions, type) ? (
                    <Button
                      variant="default"
                      size="compact-xs"
                      aria-label={t('Use default for {label}', { label })}
                      onClick={() => onChange(withoutOwnPermission(permissions, type))}
                    >
                      {t('Use default')}
                    </Button>
                  ) : (
                    <Text span size="xs" c="dimmed">
                      {t('Follows default')}
                    </Text>
                  ))}
              </td>
            </tr>
          ))}
        </tbody>
      </DataTable>
      {limitedType && (
        <FieldAccessDialog
          type={limitedType}
          permissions={permissions}
          onChange={onChange}
          onClose={() => setLimiting(undefined)}
        />
      )}
    </>
  );
}

function FieldsButton({ label, count, onClick }: { label: string; count: number; onClick: () => void }) {
  const limits = count > 0 ? t('{count} limited', { count }) : t('All');
  return (
    <Button
      variant="default"
      size="compact-xs"
      miw={72}
      aria-label={t('Fields of {label}: {limits}', { label, limits })}
      onClick={onClick}
    >
      {limits}
    </Button>
  );
}
