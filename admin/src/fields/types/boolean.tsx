import { Switch } from '@mantine/core';
import type { EditorProps, FieldType } from '../fieldType';

function BooleanEditor({ value, onChange, input }: EditorProps<boolean | null>) {
  // "Off" is an answer too, so the switch is never marked as required.
  const { required: _, readOnly, ...props } = input;
  return (
    <Switch
      {...props}
      withThumbIndicator={false}
      aria-readonly={readOnly}
      styles={{ label: { fontWeight: 500 } }}
      checked={value === true}
      onChange={(event) => readOnly || onChange(event.currentTarget.checked)}
    />
  );
}

export const booleanType: FieldType<boolean | null> = {
  Editor: BooleanEditor,
  read: (stored) => (typeof stored === 'boolean' ? stored : null),
  write: (value, { field }) => value ?? (field.required || field.list ? false : null),
  format: (stored) => (stored ? 'Yes' : 'No'),
  operators: { yes: 'is on', no: 'is off' },
};
