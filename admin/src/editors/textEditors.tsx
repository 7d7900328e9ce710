import { Anchor, PasswordInput, TagsInput, Textarea, TextInput, type TextInputProps } from '@mantine/core';
import { ExactNumber, type Json, writeValue } from '@platform-cms/core';
import { type FieldProps, textProps } from '@platform-cms/react';
import { t } from '../i18n/t';
import { isLocked, sectionsOf, useInputProps } from './inputProps';

/** What a Mantine input needs to edit a field as text. */
export function useTextInput(props: FieldProps, note?: string) {
  const { value, onChange, onKeyUp } = textProps(props.field, props.state);
  return { ...useInputProps(props, note), value, onChange, onKeyUp };
}

/** Appears near the limit. The input has no `maxLength`, which would silently cut pasted text. */
function lengthNote({ state }: FieldProps) {
  const limit = Number(state.limits.maxLength);
  const length = [...state.text].length;
  return length >= limit * 0.8 && !state.readOnly
    ? t('{length} of {limit} characters.', { length, limit })
    : undefined;
}

export function lineEditor(extras: TextInputProps = {}) {
  return function LineEditor(props: FieldProps) {
    const input = useTextInput(props, lengthNote(props));
    return <TextInput {...input} {...extras} {...sectionsOf(props)} autoComplete="off" dir="auto" />;
  };
}

/** When the window is resized, Mantine goes back to the `minRows` of its first render, and a field event may have set others. */
const heightFor = (rows: number) => ({ minHeight: `calc(${rows}lh + 2 * var(--input-padding-y, 0px) + 2px)` });

export function MultilineEditor(props: FieldProps) {
  const input = useTextInput(props, lengthNote(props));
  const rows = props.state.look.rows ?? 3;
  return (
    <Textarea
      {...input}
      autosize
      minRows={rows}
      maxRows={Math.max(rows, 24)}
      styles={{ input: heightFor(rows) }}
      dir="auto"
    />
  );
}

export function JsonEditor(props: FieldProps) {
  const input = useTextInput(props);
  const rows = props.state.look.rows ?? 3;
  return (
    <Textarea
      {...input}
      autosize
      minRows={rows}
      maxRows={24}
      spellCheck={false}
      placeholder={input.placeholder ?? (input.readOnly ? undefined : t('Any JSON value'))}
      styles={{ input: { ...heightFor(rows), fontFamily: 'var(--mantine-font-family-monospace)' } }}
    />
  );
}

function rangeNote({ form, field, state }: FieldProps) {
  const write = (bound: Json | undefined) =>
    typeof bound === 'number' || bound instanceof ExactNumber
      ? writeValue(bound, field.definition, form.definition)
      : '';
  const minimum = write(state.limits.minimum);
  const maximum = write(state.limits.maximum);
  if (state.look.description || state.look.help || state.readOnly) return undefined;
  if (minimum && maximum) return t('From {minimum} to {maximum}.', { minimum, maximum });
  return (minimum && t('{minimum} or more.', { minimum })) || (maximum && t('{maximum} or less.', { maximum }));
}

export function NumberEditor(props: FieldProps) {
  const { minimum, exclusiveMinimum } = props.state.limits;
  const input = useTextInput(props, rangeNote(props));
  // The keypads for numbers have no minus sign on some phones.
  const inputMode = Number(String(minimum ?? exclusiveMinimum)) >= 0 ? 'decimal' : 'text';
  return <TextInput {...input} {...sectionsOf(props)} inputMode={inputMode} autoComplete="off" />;
}

/** The API never gives a password back. It says only whether there is one. */
export function PasswordEditor(props: FieldProps) {
  const { field, state } = props;
  const input = useTextInput(props);
  const isStored = state.value === true;
  return (
    <>
      <PasswordInput
        {...input}
        aria-invalid={Boolean(input.error)}
        autoComplete="new-password"
        placeholder={isStored ? t('Set. Type to replace it') : input.placeholder}
      />
      {isStored && !state.required && !isLocked(state) && (
        <Anchor component="button" type="button" size="xs" onClick={() => field.setValue(null)}>
          {t('Remove {name}', { name: state.look.label })}
        </Anchor>
      )}
    </>
  );
}

export function TagsEditor(props: FieldProps) {
  const { field, state } = props;
  const input = useInputProps(props);
  return (
    <TagsInput
      {...input}
      placeholder={input.readOnly ? undefined : (input.placeholder ?? t('Type and press Enter'))}
      // A comma is part of the text, and the form's own rules say whether repeats are allowed.
      splitChars={[]}
      allowDuplicates
      maxTags={state.limits.maxItems === undefined ? undefined : Number(state.limits.maxItems)}
      value={Array.isArray(state.value) ? state.value.map((tag) => String(tag ?? '')) : []}
      onChange={field.setValue}
    />
  );
}
