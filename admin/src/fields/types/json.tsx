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

/** One line for each plain value, after the names and positions that lead to it. */
function outline(value: unknown, path: string[]): string[] {
  const isPlain = value instanceof ExactNumber || typeof value !== 'object' || value === null;
  const members = isPlain ? [] : Object.entries(value);
  if (members.length === 0) {
    const text = isPlain ? String(value) : 'empty';
    return [path.length > 0 ? `${path.join(' › ')}: ${text}` : text];
  }
  return members.flatMap(([name, member], index) =>
    outline(member, [...path, Array.isArray(value) ? `${index + 1}` : name]),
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
  describe(value) {
    try {
      return outline(parseJson(value), []).join('\n');
    } catch {
      return value;
    }
  },
  format(stored) {
    if (Array.isArray(stored)) return countOf(stored.length, 'item', 'items');
    if (stored instanceof ExactNumber || !isRecord(stored)) return String(stored);
    return countOf(Object.keys(stored).length, 'property', 'properties');
  },
};
