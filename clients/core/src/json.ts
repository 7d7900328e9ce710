import { LosslessNumber, parse, stringify } from 'lossless-json';

/** A JSON number that a JavaScript number would alter. `String(number)` gives every digit. */
export { LosslessNumber as ExactNumber };

/** A plain number when that prints the same digits, and an `ExactNumber` otherwise. */
export function jsonNumber(digits: string): number | LosslessNumber {
  const number = Number(digits);
  return String(number) === digits ? number : new LosslessNumber(digits);
}

/** Parses JSON. A number becomes an `ExactNumber` when a plain one would not print the same digits. */
export function parseJson(text: string): unknown {
  return parse(text, null, jsonNumber);
}

/** Writes JSON, with every `ExactNumber` as a number. */
export function stringifyJson(value: unknown, indent?: number): string {
  return stringify(value, null, indent) ?? 'null';
}
