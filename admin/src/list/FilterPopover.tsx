import { Button, Popover, Select, Stack } from '@mantine/core';
import type { Field, Form } from '@platform-cms/core';
import { IconFilter } from '@tabler/icons-react';
import { type SubmitEvent, useState } from 'react';
import { fieldTypeOf } from '../fields/registry';
import { toInput } from '../fields/values';
import { useContentTypes } from '../model/contentTypes';
import { asSingleValue, type Filter, needsValue, operatorsOf } from './filters';

// A list that is drawn elsewhere in the page would count as a click outside the popover.
const inPlace = { withinPortal: false, shadow: 'md' };

export function FilterPopover({ form, onAdd }: { form: Form; onAdd: (filter: Filter) => void }) {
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
        <Condition key={field.name} field={field} onAdd={add} />
      </Popover.Dropdown>
    </Popover>
  );
}

function Condition({ field, onAdd }: { field: Field; onAdd: (filter: Filter) => void }) {
  const operators = operatorsOf(field);
  const single = asSingleValue(field);
  const { Editor, read } = fieldTypeOf(field);
  const [operator, setOperator] = useState(operators[0]?.value ?? '');
  const [value, setValue] = useState(() => read(null, { field: single, objects: {} }));
  const [error, setError] = useState<string>();

  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (!needsValue(operator)) return onAdd({ field: field.name, operator, value: '' });
    const { data, refusals } = toInput([single], { [field.name]: value }, {});
    if (data[field.name] === null) return setError(refusals.get(field.name) ?? 'Enter a value.');
    onAdd({ field: field.name, operator, value: String(data[field.name]) });
  }

  return (
    <form noValidate onSubmit={submit}>
      <Stack gap="sm" mt="sm">
        <Select
          label="Condition"
          data={operators}
          allowDeselect={false}
          comboboxProps={inPlace}
          value={operator}
          onChange={(choice) => choice && setOperator(choice)}
        />
        {Editor && needsValue(operator) && (
          <Editor
            field={single}
            path={field.name}
            value={value}
            onChange={setValue}
            input={{ id: 'filter-value', label: 'Value', error, required: false, readOnly: false }}
          />
        )}
        <Button type="submit" mt={4}>
          Add filter
        </Button>
      </Stack>
    </form>
  );
}
