import { TextInput } from '@mantine/core';
import type { SyntheticEvent } from 'react';
import {
  formatDate,
  formatInstant,
  formatTime,
  timeZoneName,
  toInstant,
  toLocalTime,
  withoutZeroSeconds,
} from '../../text/dates';
import type { EditorProps, FieldType } from '../fieldType';
import { presence } from './operators';

/** Browsers report a half-typed date as empty. This value tells the two apart, so that saving does not clear it. */
const incomplete = 'incomplete';

interface TemporalKind {
  inputType: 'date' | 'time' | 'datetime-local';
  advice: string;
  /** Keeps the year to four digits. */
  max?: string;
  note?: string;
  show?: (value: string) => string;
  send?: (value: string) => string | undefined;
}

function temporalType(kind: TemporalKind): Omit<FieldType<string>, 'format'> {
  const { show = (value) => value, send = (value) => value } = kind;

  function TemporalEditor({ value, onChange, input }: EditorProps<string>) {
    const shown = value === incomplete ? '' : show(value);
    function update({ currentTarget }: SyntheticEvent<HTMLInputElement>) {
      const typed = currentTarget.validity.badInput ? incomplete : currentTarget.value;
      if (typed !== (value === incomplete ? value : shown)) onChange(typed);
    }
    return (
      <TextInput
        {...input}
        description={[input.description, input.label && kind.note].filter(Boolean).join(' ')}
        type={kind.inputType}
        max={kind.max}
        value={shown}
        onChange={update}
        // No change event fires while the value stays empty.
        onKeyUp={(event) => event.currentTarget.value === '' && update(event)}
      />
    );
  }

  return {
    Editor: TemporalEditor,
    read: (stored) => String(stored ?? ''),
    write(value, { path, refuse }) {
      if (value === '') return null;
      return (value !== incomplete && send(value)) || refuse(path, kind.advice);
    },
    narrow: true,
    operators: { gte: 'is on or after', lte: 'is on or before', eq: 'is', ...presence },
  };
}

// A date stays the text `2024-03-10` all the way, so no time zone can move it.
export const dateType: FieldType<string> = {
  ...temporalType({ inputType: 'date', max: '9999-12-31', advice: 'Enter a day, month and year.' }),
  format: (stored) => formatDate(String(stored)),
};

export const timeType: FieldType<string> = {
  ...temporalType({ inputType: 'time', advice: 'Enter a complete time.', show: (time) => time.slice(0, 8) }),
  read: (stored) => withoutZeroSeconds(String(stored ?? '')),
  format: (stored) => formatTime(String(stored)),
  operators: { gte: 'is at or after', lte: 'is at or before', eq: 'is', ...presence },
};

// The editor holds the stored instant until it is edited, and local time after that. An untouched value so keeps
// its fractions of a second, and its place in the hour that repeats when clocks go back.
const isInstant = (value: string) => /(Z|[+-]\d\d:\d\d)$/.test(value);

export const dateTimeType: FieldType<string> = {
  ...temporalType({
    inputType: 'datetime-local',
    max: '9999-12-31T23:59',
    advice: 'Enter a complete date and time.',
    note: `In your time zone, ${timeZoneName}.`,
    show: (value) => (isInstant(value) ? toLocalTime(value) : value),
    send: (value) => (isInstant(value) ? value : toInstant(value)),
  }),
  format: (stored) => formatInstant(String(stored)),
  operators: { gte: 'is on or after', lte: 'is on or before', ...presence },
};
