import { Loader, Text } from '@mantine/core';
import type { FieldState } from '@platform-cms/core';
import { controlProps, type FieldProps, labelOf } from '@platform-cms/react';
import { errorLines, useDescription } from './notes';

export const isLocked = (state: FieldState) => state.readOnly || state.disabled;

const affix = (text: string) => (
  <Text span size="xs" c="dimmed" style={{ whiteSpace: 'nowrap' }}>
    {text}
  </Text>
);

const affixWidth = (text: string) => `calc(${text.length}ch + 20px)`;

/** A field's label, notes, state and focus events, ready to be spread on a Mantine input. */
export function useInputProps(props: FieldProps, note?: string) {
  const { field, state } = props;
  const { id, name, disabled, onFocus, onBlur } = controlProps(field, state);
  const label = labelOf(field, state);
  return {
    id,
    name,
    disabled,
    onFocus,
    onBlur,
    ...(field.isItem || state.look.labelHidden ? { 'aria-label': label } : { label }),
    description: useDescription(props, note),
    error: errorLines([...state.errors, ...state.itemErrors]),
    placeholder: state.look.placeholder,
    required: state.required,
    readOnly: state.readOnly,
  };
}

/** The prefix and suffix inside a text input. While the server checks the value, a spinner takes the suffix's place. */
export function sectionsOf({ form, field, state }: FieldProps) {
  const { prefix, suffix = field.definition.currency } = state.look;
  const spinner = <Loader size={14} color="gray" role="status" aria-label={form.say('ui.checking')} />;
  return {
    ...(prefix && { leftSection: affix(prefix), leftSectionWidth: affixWidth(prefix) }),
    ...(suffix && { rightSection: affix(suffix), rightSectionWidth: affixWidth(suffix) }),
    ...(state.checking && { rightSection: spinner }),
    leftSectionPointerEvents: 'none',
    rightSectionPointerEvents: 'none',
  } as const;
}
