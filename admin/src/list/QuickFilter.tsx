import { Button, type ButtonProps, Menu, Popover } from '@mantine/core';
import type { FieldDefinition, FormDefinition } from '@platform-cms/core';
import { IconCheck, IconChevronDown } from '@tabler/icons-react';
import { type ComponentProps, useState } from 'react';
import { EntryChoices } from '../entries/EntryChoices';
import { useModuleFilter } from '../extensions/useModuleFilter';
import { t } from '../i18n/t';
import { useContentType } from '../model/contentTypes';
import { FilterCondition } from './FilterPopover';
import type { Filter } from './filters';
import classes from './list.module.css';
import { useFilterText } from './useFilterText';

interface QuickFilterProps {
  form: FormDefinition;
  field: FieldDefinition;
  filter: Filter | undefined;
  onChange: (filter: Filter | undefined) => void;
}

/** A filter that is always on show. */
export function QuickFilter(props: QuickFilterProps) {
  const { form, field, filter, onChange } = props;
  const text = useFilterText(form, filter);
  const label = filter ? text : field.label;
  const choices = choicesOf(field);
  const drawnByModule = useModuleFilter(field) !== undefined;
  if (!choices || drawnByModule) return <PopoverFilter {...props} label={label} drawnByModule={drawnByModule} />;

  const items = choices.map(({ label, ...condition }) => ({
    label,
    chosen: filter?.operator === condition.operator && filter.value === condition.value,
    choose: () => onChange({ field: field.name, ...condition }),
  }));
  return (
    <ChoiceFilter
      label={label}
      active={Boolean(filter)}
      items={[{ label: t('Any'), chosen: !filter, choose: () => onChange(undefined) }, ...items]}
    />
  );
}

function choicesOf(field: FieldDefinition) {
  if (field.type === 'boolean') {
    return [
      { label: t('Yes'), operator: 'yes', value: '' },
      { label: t('No'), operator: 'no', value: '' },
    ];
  }
  return field.options?.map(({ label, value }) => ({ label, operator: 'eq', value: String(value) }));
}

function FilterButton({ active, ...button }: { active: boolean } & ButtonProps & ComponentProps<'button'>) {
  return (
    <Button
      {...button}
      variant="default"
      px="sm"
      className={classes.quickFilter}
      data-active={active || undefined}
      rightSection={<IconChevronDown size={14} />}
    />
  );
}

interface ChoiceFilterProps {
  label: string;
  active: boolean;
  items: { label: string; chosen: boolean; choose: () => void }[];
}

function ChoiceFilter({ label, active, items }: ChoiceFilterProps) {
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <FilterButton active={active}>{label}</FilterButton>
      </Menu.Target>
      <Menu.Dropdown miw={180} mah="60dvh" style={{ overflowY: 'auto' }}>
        {items.map((item, position) => (
          <Menu.Item
            key={position}
            aria-current={item.chosen}
            rightSection={item.chosen && <IconCheck size={15} />}
            onClick={item.choose}
          >
            {item.label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

function PopoverFilter(props: QuickFilterProps & { label: string; drawnByModule: boolean }) {
  const { form, field, filter, label, drawnByModule, onChange } = props;
  const [opened, setOpened] = useState(false);
  const target = useContentType(field.target);

  function change(next: Filter | undefined) {
    setOpened(false);
    onChange(next);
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
        <FilterButton active={Boolean(filter)} onClick={() => setOpened(!opened)}>
          {label}
        </FilterButton>
      </Popover.Target>
      <Popover.Dropdown p="sm">
        {target && !drawnByModule ? (
          <EntryChoices
            type={target}
            onChoose={({ id }) => change({ field: field.name, operator: 'eq', value: id })}
          />
        ) : (
          <FilterCondition form={form} field={field} submitLabel={t('Apply')} onAdd={change} />
        )}
        {filter && (
          <Button variant="default" fullWidth mt="xs" onClick={() => change(undefined)}>
            {t('Remove filter')}
          </Button>
        )}
      </Popover.Dropdown>
    </Popover>
  );
}
