import { Textarea } from '@mantine/core';
import { ExactNumber, parseJson, stringifyJson } from '@platform-cms/core';
import { messageOf } from '../../api/errors';
import { countOf } from '../../text/words';
import type { EditorProps, FieldType } from '../fieldType';
import { isRecord } from '../values';

function JsonEditor({ value, onChange, input }: EditorProps<string>) {
  return (
    <Textarea
      {...input}
      autosize
      minRows={3}
      maxRows={24}
      spellCheck={false}
      placeholder={input.readOnly ? undefined : 'Any JSON value'}
      styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}

export const jsonType: FieldType<string> = {
  Editor: JsonEditor,
  read: (stored) => (stored === null ? '' : stringifyJson(stored, 2)),
  write(value, { path, refuse }) {
    try {
      return value.trim() === '' ? null : parseJson(value);
    } catch (error) {
      return refuse(path, `This is not valid JSON. ${messageOf(error)}.`);
    }
  },
  format(stored) {
    if (Array.isArray(stored)) return countOf(stored.length, 'item', 'items');
    if (stored instanceof ExactNumber || !isRecord(stored)) return String(stored);
    return countOf(Object.keys(stored).length, 'property', 'properties');
  },
};
