import { Group, NumberInput, Select } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { controlProps, type FieldProps } from '@platform-cms/react';
import { useQuery } from '@tanstack/react-query';
import { t } from '../../i18n/t';
import { FilterChip } from '../../list/FilterChip';
import { FilterPopover } from '../../list/FilterPopover';
import { filterableFields, toCondition } from '../../list/filters';
import { conditionsOf, filterOf, ordersOf, readQuery, type SavedQuery, whereOfAll } from '../../list/savedQuery';
import { useContentTypes } from '../../model/contentTypes';
import { type TypeModel, typeModelQuery } from '../../model/typeModel';
import { inPlace } from '../../ui/dropdowns';
import { Loaded, LoadingRows } from '../../ui/states';
import { FieldFrame } from '../FieldFrame';
import { isLocked } from '../inputProps';
import classes from './pointers.module.css';
import { TypeSelect } from './TypeSelect';

const largestPage = 500;

/** A saved query: a type, and the filters and orders of that type's list. */
export function QueryEditor(props: FieldProps) {
  const { field, state } = props;
  const types = useContentTypes().filter(({ form, singleton }) => !form && !singleton);
  const query = readQuery(state.value);
  const type = types.find(({ name }) => name === query?.type);
  const { disabled, onFocus, onBlur } = controlProps(field, state);

  function change(changes: Partial<SavedQuery>) {
    const members = Object.entries({ ...query, ...changes }).filter(([, member]) => member !== undefined);
    field.setValue(Object.fromEntries(members));
  }

  function chooseType(name: string | null) {
    if (name === null) field.setValue(null);
    // Conditions and orders name the fields of one type.
    else if (name !== query?.type) change({ type: name, where: undefined, orderBy: undefined });
  }

  return (
    <FieldFrame {...props}>
      <TypeSelect
        {...{ disabled, onFocus, onBlur }}
        aria-label={t('Type')}
        placeholder={t('Choose a type')}
        readOnly={state.readOnly}
        types={types}
        labelOf={({ pluralLabel }) => pluralLabel}
        clearable={!state.required}
        value={query?.type ?? null}
        onChange={chooseType}
      />
      {query && type && <Refinements type={type} query={query} locked={isLocked(state)} onChange={change} />}
    </FieldFrame>
  );
}

interface RefinementProps {
  query: SavedQuery;
  locked: boolean;
  onChange: (changes: Partial<SavedQuery>) => void;
}

function Refinements({ type, ...props }: RefinementProps & { type: ContentType }) {
  return (
    <Loaded query={useQuery(typeModelQuery(type, 'INDEX'))} loading={<LoadingRows rows={2} />}>
      {(model) => (
        <div className={classes.refinements}>
          <Conditions model={model} {...props} />
          <OrderAndLimit model={model} {...props} />
        </div>
      )}
    </Loaded>
  );
}

function Conditions({ model, query, locked, onChange }: RefinementProps & { model: TypeModel }) {
  const { form } = model;
  const fields = filterableFields(model, useContentTypes());
  const conditions = conditionsOf(query);
  const keep = (kept: object[]) => onChange({ where: whereOfAll(kept) });
  if (locked && conditions.length === 0) return null;
  return (
    // React would pass the filter's submission on to a form around this field.
    <Group gap={6} onSubmit={(event) => event.stopPropagation()}>
      {conditions.map((condition, position) => (
        <FilterChip
          key={position}
          form={form}
          filter={filterOf(condition, form)}
          onRemove={locked ? undefined : () => keep(conditions.toSpliced(position, 1))}
        />
      ))}
      {!locked && (
        <FilterPopover
          form={form}
          fields={fields}
          onAdd={(added) => keep([...conditions, toCondition(added, form)])}
        />
      )}
    </Group>
  );
}

function OrderAndLimit({ model, query, locked, onChange }: RefinementProps & { model: TypeModel }) {
  const { all, chosen } = ordersOf(model, useContentTypes(), query);
  return (
    <div className={classes.row}>
      <Select
        label={t('Order')}
        readOnly={locked}
        data={all}
        value={chosen.value}
        allowDeselect={false}
        comboboxProps={inPlace}
        onChange={(key) => onChange({ orderBy: all.find(({ value }) => value === key)?.orderBy })}
      />
      <NumberInput
        label={t('At most')}
        readOnly={locked}
        min={1}
        max={largestPage}
        allowDecimal={false}
        allowNegative={false}
        hideControls
        value={query.first ?? ''}
        onChange={(first) => onChange({ first: Number(first) || undefined })}
      />
    </div>
  );
}
