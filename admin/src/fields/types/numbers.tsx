import { Text, TextInput } from '@mantine/core';
import { ExactNumber, type Field } from '@platform-cms/core';
import type { EditorProps, FieldType, WriteContext } from '../fieldType';
import { equality, presence } from './operators';

// Numbers are edited as text and never pass through a JavaScript number, which would round them.

function rangeNote({ minimum, maximum }: Field) {
  const hasMinimum = minimum !== undefined && minimum !== null;
  const hasMaximum = maximum !== undefined && maximum !== null;
  if (hasMinimum && hasMaximum) return `From ${minimum} to ${maximum}.`;
  if (hasMinimum) return `${minimum} or more.`;
  return hasMaximum ? `${maximum} or less.` : undefined;
}

function NumberEditor({ field, value, onChange, input }: EditorProps<string>) {
  const currency = field.currency && (
    <Text span size="xs" c="dimmed">
      {field.currency}
    </Text>
  );
  return (
    <TextInput
      {...input}
      description={input.description ?? (input.label && rangeNote(field))}
      // The keypads for numbers have no minus sign on some phones.
      inputMode={Number(String(field.minimum ?? -1)) >= 0 ? 'decimal' : 'text'}
      autoComplete="off"
      rightSection={currency}
      rightSectionWidth={48}
      rightSectionPointerEvents="none"
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}

/** Turns what people type, such as `+007` or `.5`, into a JSON number. */
function normalise(text: string): string | undefined {
  const parts = /^([+-]?)(\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i.exec(text.trim());
  if (!parts) return undefined;
  const [, sign, whole = '', fraction = '', exponent = ''] = parts;
  if (!whole && !fraction) return undefined;
  return `${sign === '-' ? '-' : ''}${BigInt(whole || '0')}${fraction && `.${fraction}`}${exponent}`;
}

function formatNumber(digits: string, { currency }: Field) {
  if (Number.isNaN(Number(digits))) return digits;
  const style = currency ? ({ style: 'currency', currency } as const) : {};
  return new Intl.NumberFormat(undefined, { ...style, maximumFractionDigits: 20 }).format(digits as `${number}`);
}

function numberType(advice: string, check: (digits: string, field: Field) => string | undefined): FieldType<string> {
  return {
    Editor: NumberEditor,
    read: (stored) => String(stored ?? ''),
    write(value: string, { field, path, refuse }: WriteContext) {
      if (value.trim() === '') return null;
      const digits = normalise(value);
      if (!digits) return refuse(path, advice);
      const problem = check(digits, field);
      return problem ? refuse(path, problem) : new ExactNumber(digits);
    },
    format: (stored, { field }) => formatNumber(String(stored), field),
    numeric: true,
    narrow: true,
    operators: { gte: 'is at least', lte: 'is at most', ...equality, ...presence },
  };
}

const tooLarge = 'This number is too large.';
const integerAdvice = 'Enter a whole number, such as 42.';
const decimalAdvice = 'Enter a number, such as 12.5.';

export const integerType = numberType(integerAdvice, (digits, field) => {
  if (!/^-?\d+$/.test(digits)) return integerAdvice;
  const number = BigInt(digits);
  return BigInt.asIntN(field.scalar === 'Long' ? 64 : 32, number) === number ? undefined : tooLarge;
});

// A .NET decimal is a 96-bit integer with up to 28 of its digits after the point.
export const decimalType = numberType(decimalAdvice, (digits) => {
  if (/e/i.test(digits)) return decimalAdvice;
  const [whole = '', fraction = ''] = digits.replace('-', '').split('.');
  return BigInt(whole + fraction) < 2n ** 96n && fraction.length <= 28
    ? undefined
    : 'This number has too many digits.';
});

export const floatType = numberType(decimalAdvice, (digits) =>
  Number.isFinite(Number(digits)) ? undefined : tooLarge,
);
