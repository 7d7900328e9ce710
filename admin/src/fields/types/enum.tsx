import { MultiSelect, Select } from '@mantine/core';
import { useFormState } from '../FormContext';
import type { EditorProps, FieldType, Item } from '../fieldType';
import { firstErrorWithin, itemsFor } from '../lists/items';
import { equality, presence } from './operators';

const manyOptions = 8;

function EnumEditor({ field, value, onChange, input }: EditorProps<string>) {
  const options = field.options ?? [];
  return (
    <Select
      {...input}
      data={options}
      placeholder={input.readOnly ? undefined : 'Choose'}
      searchable={options.length > manyOptions}
      clearable={!field.required}
      allowDeselect={!field.required}
      // A list that is drawn elsewhere in the page would count as a click outside a popover around this input.
      comboboxProps={{ withinPortal: false, shadow: 'md' }}
      value={value || null}
      onChange={(choice) => onChange(choice ?? '')}
    />
  );
}

function EnumListEditor({ field, path, value: items, onChange, input }: EditorProps<Item<string>[]>) {
  return (
    <MultiSelect
      {...input}
      error={firstErrorWithin(useFormState().errors, path)}
      data={field.options}
      searchable
      maxValues={field.maxItems}
      value={items.map((item) => item.value)}
      onChange={(values) => onChange(itemsFor(values, items))}
    />
  );
}

export const enumType: FieldType<string> = {
  Editor: EnumEditor,
  ListEditor: EnumListEditor,
  read: (stored) => String(stored ?? ''),
  write: (value) => value || null,
  format: (stored, { field }) => field.options?.find((option) => option.value === stored)?.label ?? String(stored),
  narrow: true,
  operators: { ...equality, ...presence },
};
