import { Button, Checkbox, Popover, Stack } from '@mantine/core';
import { IconColumns3 } from '@tabler/icons-react';
import { t } from '../i18n/t';
import type { ColumnChoice } from './listPreferences';
import { ToolButton } from './ToolButton';

export interface ColumnsMenuProps {
  options: { field: string; label: string; shown: boolean }[];
  choice: ColumnChoice;
  onChange: (choice: ColumnChoice) => void;
}

export function ColumnsMenu({ options, choice, onChange }: ColumnsMenuProps) {
  if (options.length === 0) return null;
  return (
    <Popover position="bottom-end" width={240} shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <ToolButton icon={IconColumns3} label={t('Columns')} />
      </Popover.Target>
      <Popover.Dropdown p={0}>
        <Stack gap={10} p="sm" mah="55dvh" style={{ overflowY: 'auto' }}>
          {options.map(({ field, label, shown }) => (
            <Checkbox
              key={field}
              size="xs"
              label={label}
              styles={{ label: { fontSize: 'var(--mantine-font-size-sm)' } }}
              checked={shown}
              onChange={() => onChange({ ...choice, [field]: !shown })}
            />
          ))}
          <Button variant="default" size="xs" flex="none" onClick={() => onChange({})}>
            {t('Reset columns')}
          </Button>
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}
