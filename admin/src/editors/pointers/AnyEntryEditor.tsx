import { ActionIcon } from '@mantine/core';
import { controlProps, type FieldProps } from '@platform-cms/react';
import { IconArrowUpRight, IconSearch } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { useState } from 'react';
import { useEntryTitle } from '../../entries/useEntryTitle';
import { isRecord } from '../../fields/values';
import { t } from '../../i18n/t';
import { useContentTypes } from '../../model/contentTypes';
import { openLink } from '../../model/links';
import { EntryPicker } from '../EntryPicker';
import { FieldFrame } from '../FieldFrame';
import lists from '../lists/lists.module.css';
import classes from './pointers.module.css';
import { TypeSelect } from './TypeSelect';

/** An entry of any type: first the type, and then one of its entries. */
export function AnyEntryEditor(props: FieldProps) {
  const { field, state } = props;
  const types = useContentTypes().filter(({ form }) => !form);
  const chosen = isRecord(state.value) ? { type: String(state.value.type), id: String(state.value.id) } : undefined;
  // A type alone is no value yet.
  const [begun, setBegun] = useState<string | null>(null);
  const name = chosen?.type ?? begun;
  const type = types.find((candidate) => candidate.name === name);
  const { title, entry } = useEntryTitle(type, chosen?.id ?? null);
  const { disabled, onFocus, onBlur } = controlProps(field, state);
  const shared = { disabled, onFocus, readOnly: state.readOnly };

  function chooseType(next: string | null) {
    setBegun(next);
    if (chosen && next !== chosen.type) field.setValue(null);
  }

  const open = type && entry && (
    <ActionIcon
      className={lists.quiet}
      aria-label={t('Open {title}', { title })}
      renderRoot={(link) => <Link {...link} {...openLink(type, entry)} />}
    >
      <IconArrowUpRight size={15} />
    </ActionIcon>
  );
  return (
    <FieldFrame {...props}>
      <div className={classes.row}>
        <TypeSelect
          {...shared}
          aria-label={t('Type')}
          placeholder={t('Choose a type')}
          types={types}
          labelOf={({ label }) => label}
          clearable
          value={name}
          onChange={chooseType}
        />
        {type && (
          <EntryPicker
            {...shared}
            key={type.name}
            aria-label={type.label}
            target={type}
            chosenTitle={title}
            leftSection={!chosen && <IconSearch size={15} />}
            rightSection={open}
            rightSectionPointerEvents="all"
            onBlur={onBlur}
            onPick={(id) => field.setValue({ type: type.name, id })}
          />
        )}
      </div>
    </FieldFrame>
  );
}
