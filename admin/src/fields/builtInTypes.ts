import { ExactNumber } from '@platform-cms/core';
import { formatLocale } from '../i18n/language';
import { t, tn } from '../i18n/t';
import { richTextType } from '../richText/richTextType';
import { formatDate, formatInstant, formatTime } from '../text/dates';
import { formatNumber } from '../text/numbers';
import type { FieldType } from './fieldType';
import { isRecord } from './values';

const presence = { empty: t('is empty'), set: t('is not empty') };
const equality = { eq: t('is'), neq: t('is not') };

const text: FieldType = {
  format: String,
  operators: { contains: t('contains'), startsWith: t('starts with'), ...equality, ...presence },
};

const contact: FieldType = { ...text, narrow: true };

const number: FieldType = {
  format(stored, { field: { currency } }) {
    // As text, since a JavaScript number would round it.
    const digits = String(stored);
    if (Number.isNaN(Number(digits))) return digits;
    const style = currency ? ({ style: 'currency', currency } as const) : {};
    return new Intl.NumberFormat(formatLocale, { ...style, maximumFractionDigits: 20 }).format(digits as `${number}`);
  },
  numeric: true,
  narrow: true,
  operators: { gte: t('is at least'), lte: t('is at most'), ...equality, ...presence },
};

const temporal = (format: (value: string) => string, operators: FieldType['operators']): FieldType => ({
  format: (stored) => format(String(stored)),
  narrow: true,
  operators: { ...operators, ...presence },
});

/** One line for each plain value, after the names and positions that lead to it. */
function outline(value: unknown, path: string[]): string[] {
  const isPlain = value instanceof ExactNumber || typeof value !== 'object' || value === null;
  const members = isPlain ? [] : Object.entries(value);
  if (members.length === 0) {
    const words = isPlain ? String(value) : t('empty');
    return [path.length > 0 ? `${path.join(' › ')}: ${words}` : words];
  }
  return members.flatMap(([name, member], index) =>
    outline(member, [...path, Array.isArray(value) ? `${index + 1}` : name]),
  );
}

export const builtInTypes: Record<string, FieldType> = {
  text,
  multiline: text,
  slug: text,
  email: contact,
  url: contact,
  phone: contact,
  password: { format: () => '••••••••', narrow: true },
  integer: number,
  decimal: number,
  currency: number,
  float: number,
  boolean: { format: (stored) => (stored ? t('Yes') : t('No')), operators: { yes: t('is on'), no: t('is off') } },
  date: temporal(formatDate, { gte: t('is on or after'), lte: t('is on or before'), eq: t('is') }),
  time: temporal(formatTime, { gte: t('is at or after'), lte: t('is at or before'), eq: t('is') }),
  datetime: temporal(formatInstant, { gte: t('is on or after'), lte: t('is on or before') }),
  enum: {
    format: (stored, { field }) => field.options?.find((option) => option.value === stored)?.label ?? String(stored),
    narrow: true,
    operators: { ...equality, ...presence },
  },
  json: {
    describe: (value) => outline(value, []).join('\n'),
    format(stored) {
      if (Array.isArray(stored)) return tn(stored.length, '{count} item', '{count} items');
      if (stored instanceof ExactNumber || !isRecord(stored)) return String(stored);
      return tn(Object.keys(stored).length, '{count} property', '{count} properties');
    },
  },
  richText: richTextType,
  object: {
    select: ({ field, objects }) => `{ ${objects[field.object ?? '']?.titleField ?? '__typename'} }`,
    format(stored, { field, objects }) {
      const { titleField, label } = objects[field.object ?? ''] ?? {};
      return String((isRecord(stored) && titleField && stored[titleField]) || label);
    },
  },
  blocks: {
    select: () => '{ __typename }',
    format: (stored, { objects }) =>
      Object.values(objects).find((form) => isRecord(stored) && form.graphqlType === stored.__typename)?.label ??
      t('Block'),
  },
  reference: {
    select: () => '{ _title }',
    format: (stored) => String((isRecord(stored) && stored._title) || t('Untitled')),
    operators: { eq: t('is'), ...presence },
  },
  attachment: { format: (stored) => (isRecord(stored) ? String(stored.name) : '') },
  // Wherever there is room for a component, values/pointerWords says more.
  entry: { format: () => t('An entry') },
  query: { format: () => t('A query') },
  form: { format: String },
  reverse: {
    select: () => '{ totalCount }',
    format: (stored) => (isRecord(stored) ? formatNumber(Number(stored.totalCount)) : ''),
    numeric: true,
  },
};
