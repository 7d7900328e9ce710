import { Button, Popover, Select } from '@mantine/core';
import type { FormDefinition } from '@platform-cms/core';
import { IconFilter } from '@tabler/icons-react';
import { lazyRouteComponent } from '@tanstack/react-router';
import { Suspense, useState } from 'react';
import { useContentTypes } from '../model/contentTypes';
import { inPlace } from '../ui/dropdowns';
import { type Filter, operatorsOf } from './filters';

const FilterCondition = lazyRouteComponent(() => import('./FilterCondition'), 'FilterCondition');

export function FilterPopover({ form, onAdd }: { form: FormDefinition; onAdd: (filter: Filter) => void }) {
  const readable = useContentTypes().map((type) => type.name);
  const fields = form.fields.filter(
    (field) => operatorsOf(field).length > 0 && (!field.target || readable.includes(field.target)),
  );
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
        <Button variant="default" leftSection={<IconFilter size={15} />} onClick={() => setOpened(!opened)}>
          Filter
        </Button>
      </Popover.Target>
      <Popover.Dropdown p="md">
        <Select
          label="Field"
          data={fields.map((option) => ({ value: option.name, label: option.label }))}
          allowDeselect={false}
          comboboxProps={inPlace}
          value={field.name}
          onChange={setName}
        />
        <Suspense>
          <FilterCondition key={field.name} form={form} field={field} onAdd={add} />
        </Suspense>
      </Popover.Dropdown>
    </Popover>
  );
}
