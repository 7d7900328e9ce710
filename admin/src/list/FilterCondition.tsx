import { Button, Select, Stack } from '@mantine/core';
import type { FieldDefinition, FormDefinition } from '@platform-cms/core';
import { FormProvider, useForm } from '@platform-cms/react';
import { type SubmitEvent, useMemo, useState } from 'react';
import { adminRenderers } from '../editors/adminRenderers';
import { useModuleFilter } from '../extensions/useModuleFilter';
import { t } from '../i18n/t';
import { inPlace } from '../ui/dropdowns';
import { type Filter, needsValue, operandForm, operatorsOf } from './filters';

interface FilterConditionProps {
  form: FormDefinition;
  field: FieldDefinition;
  submitLabel: string;
  onAdd: (filter: Filter) => void;
}

/** A module's filter picks a whole value, which only these compare with. */
const wholeValueOperators = ['eq', 'neq', 'empty', 'set'];

export function FilterCondition({ form, field, submitLabel, onAdd }: FilterConditionProps) {
  const ModuleFilter = useModuleFilter(field);
  const operators = operatorsOf(field).filter(({ value }) => !ModuleFilter || wholeValueOperators.includes(value));
  const [chosen, setChosen] = useState<string>();
  const operator = (operators.find(({ value }) => value === chosen) ?? operators[0])?.value ?? '';
  const operand = useForm(useMemo(() => operandForm(form, field), [form, field]));
  const [picked, setPicked] = useState('');

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    const add = (value: string) => onAdd({ field: field.name, operator, value });
    if (!needsValue(operator)) add('');
    else if (ModuleFilter) add(picked);
    else if (await operand.validate()) add(String(operand.output().value));
  }

  const input = ModuleFilter ? (
    <ModuleFilter value={picked} onChange={setPicked} />
  ) : (
    <FormProvider form={operand} renderers={adminRenderers} />
  );
  return (
    <form noValidate onSubmit={submit}>
      <Stack gap="sm">
        <Select
          label={t('Condition')}
          data={operators}
          allowDeselect={false}
          comboboxProps={inPlace}
          value={operator}
          onChange={(choice) => choice && setChosen(choice)}
        />
        {needsValue(operator) && input}
        <Button type="submit" mt={4} disabled={ModuleFilter && needsValue(operator) && !picked}>
          {submitLabel}
        </Button>
      </Stack>
    </form>
  );
}
