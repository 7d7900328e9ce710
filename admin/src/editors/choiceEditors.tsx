import { Checkbox, MultiSelect, Radio, Select, Stack, Switch, Text } from '@mantine/core';
import { type Json, type Option, stringifyJson } from '@platform-cms/core';
import { controlProps, type FieldProps, useStore } from '@platform-cms/react';
import { t } from '../i18n/t';
import { inPlace } from '../ui/dropdowns';
import { FieldFrame } from './FieldFrame';
import { useInputProps } from './inputProps';
import { MoreOptions } from './MoreOptions';

const manyOptions = 8;

export const keyOf = ({ value }: { value: Json }) => stringifyJson(value);

export function OptionText({ option }: { option: Option | undefined }) {
  return (
    <div style={{ flex: 1 }}>
      {option?.label}
      {option?.description && (
        <Text size="xs" c="dimmed">
          {option.description}
        </Text>
      )}
    </div>
  );
}

/** The options on offer, after any chosen one that is not among them. */
function useOffered({ field }: FieldProps) {
  const found = useStore(field.options);
  const listed = new Set(found.options.map(keyOf));
  const all = [...found.chosen.filter((option) => !listed.has(keyOf(option))), ...found.options];
  return { found, byKey: new Map(all.map((option) => [keyOf(option), option])) };
}

function useSelectProps(props: FieldProps) {
  const { found, byKey } = useOffered(props);
  const { placeholder, ...input } = useInputProps(props);
  const select = {
    ...input,
    data: [...byKey].map(([value, { label, disabled }]) => ({ value, label, disabled })),
    placeholder: input.readOnly ? undefined : (placeholder ?? t('Choose')),
    comboboxProps: inPlace,
    ...(found.options.some(({ description }) => description) && {
      renderOption: ({ option }: { option: { value: string } }) => <OptionText option={byKey.get(option.value)} />,
    }),
  };
  return {
    select,
    chosen: found.chosen.map(keyOf),
    valueFor: (key: string | null) => byKey.get(key ?? '')?.value ?? null,
  };
}

export function SelectEditor(props: FieldProps) {
  const { select, chosen, valueFor } = useSelectProps(props);
  const { field, state } = props;
  const isOptional = !state.required && !field.definition.notNull;
  return (
    <Select
      {...select}
      searchable={select.data.length > manyOptions}
      clearable={isOptional}
      allowDeselect={isOptional}
      value={chosen[0] ?? null}
      onChange={(key) => field.setValue(valueFor(key))}
    />
  );
}

export function MultiSelectEditor(props: FieldProps) {
  const { select, chosen, valueFor } = useSelectProps(props);
  const { maxItems } = props.state.limits;
  return (
    <MultiSelect
      {...select}
      searchable
      maxValues={maxItems === undefined ? undefined : Number(maxItems)}
      value={chosen}
      onChange={(keys) => props.field.setValue(keys.map(valueFor))}
    />
  );
}

const yesAndNo: Option[] = [
  { value: true, label: t('Yes') },
  { value: false, label: t('No') },
];

export function RadioEditor(props: FieldProps) {
  const { field, state } = props;
  const { found, byKey } = useOffered(props);
  const { onFocus, onBlur } = controlProps(field, state);
  const options = field.definition.scalar === 'Boolean' && !state.look.options ? yesAndNo : [...byKey.values()];
  return (
    <FieldFrame {...props}>
      <Stack gap={8} mt={2}>
        {options.map((option) => (
          <Radio
            key={keyOf(option)}
            name={field.id}
            label={option.label}
            description={option.description}
            disabled={state.disabled || option.disabled}
            checked={keyOf(option) === keyOf(state)}
            onFocus={onFocus}
            onBlur={onBlur}
            onChange={() => state.readOnly || field.setValue(option.value)}
          />
        ))}
        <MoreOptions {...props} found={found} />
      </Stack>
    </FieldFrame>
  );
}

/** A switch, unless it has to be ticked: consent is asked for with a box. */
export function BooleanEditor(props: FieldProps) {
  const { field, state } = props;
  // "Off" is an answer too, so it is never marked as required.
  const { required: _, placeholder: __, readOnly, ...input } = useInputProps(props);
  const shared = {
    ...input,
    'aria-readonly': readOnly,
    'aria-invalid': Boolean(input.error),
    checked: state.value === true,
    onChange: () => readOnly || field.setValue(state.value !== true),
  };
  if (state.limits.const === true && state.look.renderer !== 'toggle') return <Checkbox {...shared} />;
  return <Switch {...shared} withThumbIndicator={false} styles={{ label: { fontWeight: 500 } }} />;
}
