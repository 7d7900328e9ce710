import type { FieldProps } from '@platform-cms/react';
import { useContentTypes } from '../../model/contentTypes';
import { useInputProps } from '../inputProps';
import { TypeSelect } from './TypeSelect';

/** Chooses one of the stand-alone forms. */
export function FormNameEditor(props: FieldProps) {
  const { field, state } = props;
  return (
    <TypeSelect
      {...useInputProps(props)}
      types={useContentTypes().filter(({ form }) => form)}
      labelOf={({ label }) => label}
      clearable={!state.required}
      value={typeof state.value === 'string' ? state.value : null}
      onChange={field.setValue}
    />
  );
}
