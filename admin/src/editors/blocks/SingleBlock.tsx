import { Select } from '@mantine/core';
import type { ObjectForm } from '@platform-cms/core';
import { type FieldProps, useStore } from '@platform-cms/react';
import { useRef } from 'react';
import { t } from '../../i18n/t';
import { useContentTypes } from '../../model/contentTypes';
import { inPlace } from '../../ui/dropdowns';
import { useInputProps } from '../inputProps';
import { Flow } from '../layout/containers';
import classes from './blocks.module.css';
import { allowedIn, BlockOption, byFeature } from './blockTypes';
import { holdsLayout, layoutsFor, subjectOf } from './layoutChoices';

/** These stand among the names of types, which hold no space. */
const noneKey = ' none';
const unknownKey = ' unknown';

const manyTypes = 8;

/** A field that holds one block: a choice of its type, and below that the chosen type's fields. */
export function SingleBlock(props: FieldProps) {
  const { form, field } = props;
  if (holdsLayout(field)) return <LayoutChoice {...props} />;
  return <BlockChoice {...props} types={allowedIn(field.definition, form.definition)} />;
}

function LayoutChoice(props: FieldProps) {
  const { form, field, state } = props;
  const subject = useStore(form.values, () => subjectOf(field));
  const documents = useContentTypes().map(({ name }) => name);
  const types = layoutsFor(allowedIn(field.definition, form.definition), subject ? [subject] : documents);
  const standard = form.definition.objects[field.definition.defaultLayout ?? ''];
  const none = standard ? t('Default ({layout})', { layout: standard.label }) : t('Default');
  const isUnsuited = state.object && !types.includes(state.object);
  return (
    <BlockChoice
      {...props}
      types={state.object && isUnsuited ? [...types, state.object] : types}
      none={state.required ? undefined : none}
      note={isUnsuited ? t('This layout does not suit the chosen type, so the default applies.') : undefined}
    />
  );
}

interface BlockChoiceProps extends FieldProps {
  types: ObjectForm[];
  /** What it means to choose none. Without it, an optional field has a button to clear it. */
  none?: string;
  note?: string;
}

function BlockChoice({ types, none, note, children, ...props }: BlockChoiceProps) {
  const { field, state } = props;
  const isUnknown = state.present && !state.object;
  const chosen = isUnknown ? unknownKey : (state.object?.name ?? noneKey);
  const kept = t('The feature that this came from is not installed. Saving keeps it as it is.');
  const input = useInputProps(props, isUnknown ? kept : note);
  // Whoever tries another type and comes back finds the first as they left it.
  const earlier = useRef(new Map<string, () => void>()).current;

  function choose(key: string) {
    if (key === chosen) return;
    earlier.set(chosen, field.remove());
    if (key === noneKey) return;
    const restore = earlier.get(key);
    if (restore) restore();
    else field.setValue({ _type: key });
  }

  const options = byFeature(types).flatMap(([group, members]): (Option | OptionGroup)[] => {
    const items = members.map(({ name, label }) => ({ value: name, label }));
    return group ? [{ group, items }] : items;
  });
  if (isUnknown || earlier.has(unknownKey)) options.unshift({ value: unknownKey, label: t('Not installed') });
  if (none) options.unshift({ value: noneKey, label: none });

  return (
    <>
      <Select
        {...input}
        placeholder={input.readOnly ? undefined : (input.placeholder ?? t('Choose'))}
        data={options}
        value={chosen === noneKey && !none ? null : chosen}
        searchable={types.length > manyTypes}
        clearable={!none && !state.required}
        allowDeselect={false}
        comboboxProps={inPlace}
        styles={{ options: { maxHeight: 320 } }}
        renderOption={({ option }) => {
          const type = types.find(({ name }) => name === option.value);
          return type ? <BlockOption type={type} /> : option.label;
        }}
        onChange={(key) => choose(key ?? noneKey)}
      />
      {children && (
        <div className={classes.settings}>
          <Flow>{children}</Flow>
        </div>
      )}
    </>
  );
}

type Option = { value: string; label: string };
type OptionGroup = { group: string; items: Option[] };
