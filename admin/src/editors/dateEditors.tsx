import { ActionIcon, TextInput } from '@mantine/core';
import type { FieldProps } from '@platform-cms/react';
import { IconCalendar } from '@tabler/icons-react';
import { useRef } from 'react';
import { t } from '../i18n/t';
import { timeZoneName } from '../text/dates';
import { isLocked } from './inputProps';
import { useTextInput } from './textEditors';

/** A date is typed as text, so it can be pasted and no time zone can move it. The button opens the browser's calendar. */
export function DateEditor(props: FieldProps) {
  const { form, field, state } = props;
  const input = useTextInput(props);
  const calendar = useRef<HTMLInputElement>(null);

  const picker = (
    <>
      <ActionIcon
        c="dimmed"
        aria-label={t('Pick {label} from a calendar', { label: state.look.label })}
        onClick={() => calendar.current?.showPicker()}
      >
        <IconCalendar size={15} />
      </ActionIcon>
      <input
        ref={calendar}
        type="date"
        aria-hidden
        tabIndex={-1}
        max="9999-12-31"
        style={{ position: 'absolute', insetInlineEnd: 0, width: 220, height: '100%', visibility: 'hidden' }}
        value={String(state.value ?? '')}
        onChange={(event) => {
          field.setValue(event.currentTarget.value || null);
          field.blurred();
        }}
      />
    </>
  );
  return (
    <TextInput
      {...input}
      autoComplete="off"
      placeholder={input.placeholder ?? (state.readOnly ? undefined : form.datePlaceholder)}
      rightSection={!isLocked(state) && picker}
    />
  );
}

export const TimeEditor = (props: FieldProps) => <TextInput {...useTextInput(props)} type="time" />;

export function DateTimeEditor(props: FieldProps) {
  const input = useTextInput(props, t('In your time zone, {zone}.', { zone: timeZoneName }));
  // The maximum keeps the year to four digits.
  return <TextInput {...input} type="datetime-local" max="9999-12-31T23:59" />;
}
