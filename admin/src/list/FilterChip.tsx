import { CloseButton, Group, Text } from '@mantine/core';
import type { FormDefinition } from '@platform-cms/core';
import { useEntryTitle } from '../entries/useEntryTitle';
import { fieldTypeOf } from '../fields/registry';
import { useContentType } from '../model/contentTypes';
import { type Filter, needsValue, operatorsOf } from './filters';

export function FilterChip({
  form,
  filter,
  onRemove,
}: {
  form: FormDefinition;
  filter: Filter;
  onRemove: () => void;
}) {
  const field = form.fields.find(({ name }) => name === filter.field);
  const { title } = useEntryTitle(useContentType(field?.target), field?.target ? filter.value : null);

  function describe() {
    const operator = field && operatorsOf(field).find(({ value }) => value === filter.operator);
    if (!field || !operator) return 'Unknown filter';
    if (!needsValue(filter.operator)) return `${field.label} ${operator.label}`;
    const value = field.target ? title : fieldTypeOf(field).format(filter.value, { field, objects: form.objects });
    return `${field.label} ${operator.label} ${value}`;
  }

  return (
    <Group gap={2} pl={10} pr={2} h={28} maw="100%" wrap="nowrap" bg="var(--admin-accent-surface)" bdrs={6}>
      <Text size="sm" c="var(--admin-accent-text)" truncate>
        {describe()}
      </Text>
      <CloseButton
        size={24}
        c="var(--admin-accent-text)"
        aria-label={`Remove filter: ${describe()}`}
        onClick={onRemove}
      />
    </Group>
  );
}
