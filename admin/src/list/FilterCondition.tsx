import { Button, Select, Stack } from '@mantine/core';
import type { FieldDefinition, FormDefinition } from '@platform-cms/core';
import { FormProvider, useForm } from '@platform-cms/react';
import { type SubmitEvent, useMemo, useState } from 'react';
import { adminRenderers } from '../editors/adminRenderers';
import { inPlace } from '../ui/dropdowns';
import { type Filter, needsValue, operandForm, operatorsOf } from './filters';

interface FilterConditionProps {
  form: FormDefinition;
  field: FieldDefinition;
  onAdd: (filter: Filter) => void;
}

export function FilterCondition({ form, field, onAdd }: FilterConditionProps) {
  const operators = operatorsOf(field);
  const [operator, setOperator] = useState(operators[0]?.value ?? '');
  const operand = useForm(useMemo(() => operandForm(form, field), [form, field]));

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    if (!needsValue(operator)) onAdd({ field: field.name, operator, value: '' });
    else if (await operand.validate()) onAdd({ field: field.name, operator, value: String(operand.output().value) });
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
        {needsValue(operator) && <FormProvider form={operand} renderers={adminRenderers} />}
        <Button type="submit" mt={4}>
          Add filter
        </Button>
      </Stack>
    </form>
  );
}
