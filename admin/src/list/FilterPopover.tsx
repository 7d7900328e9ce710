import { Button, Popover, Select } from '@mantine/core';
import type { FieldDefinition, FormDefinition } from '@platform-cms/core';
import { IconFilter } from '@tabler/icons-react';
import { useState } from 'react';
import { onDemand } from '../app/onDemand';
import { t } from '../i18n/t';
import { inPlace } from '../ui/dropdowns';
import type { Filter } from './filters';

export const FilterCondition = onDemand(async () => (await import('./FilterCondition')).FilterCondition, null);

interface FilterPopoverProps {
  form: FormDefinition;
  fields: FieldDefinition[];
  onAdd: (filter: Filter) => void;
}

export function FilterPopover({ form, fields, onAdd }: FilterPopoverProps) {
  const [opened, setOpened] = useState(false);
  const [name, setName] = useState<string | null>(null);
  const field = fields.find((candidate) => candidate.name === name) ?? fields[0];
  if (!field) return null;

  function add(filter: Filter) {
    setOpened(false);
    onAdd(filter);
  }

  return (
    <Popover
      opened={opened}
      onChange={setOpened}
      position="bottom-start"
      width={300}
      shadow="md"
      trapFocus
      returnFocus
    >
      <Popover.Target>
        <Button variant="default" px="sm" leftSection={<IconFilter size={15} />} onClick={() => setOpened(!opened)}>
          {t('Filter')}
        </Button>
      </Popover.Target>
      <Popover.Dropdown p="md">
        <Select
          label={t('Field')}
          mb="sm"
          data={fields.map((option) => ({ value: option.name, label: option.label }))}
          allowDeselect={false}
          comboboxProps={inPlace}
          value={field.name}
          onChange={setName}
        />
        <FilterCondition key={field.name} form={form} field={field} submitLabel={t('Add filter')} onAdd={add} />
      </Popover.Dropdown>
    </Popover>
  );
}
