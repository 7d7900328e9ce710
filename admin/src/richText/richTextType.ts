import type { FieldType } from '../fields/fieldType';
import { isRecord } from '../fields/values';
import { passagesOf } from './passages';

const excerptLength = 240;

function excerpt(text: string) {
  const letters = [...text.replace(/\s+/g, ' ').trim()];
  return letters.length > excerptLength ? `${letters.slice(0, excerptLength).join('').trimEnd()}…` : letters.join('');
}

/** A list asks the server for `text`. A form's value has only `json`. */
export const richTextType: FieldType = {
  select: () => '{ text }',
  format(value, { objects }) {
    if (isRecord(value) && typeof value.text === 'string') return excerpt(value.text);
    const passages = passagesOf(value, objects).filter(({ look }) => look !== 'address');
    return excerpt(passages.map(({ text }) => text).join(''));
  },
};
