import { LosslessNumber, parse, stringify } from 'lossless-json';

/** A JSON number that a JavaScript number would alter. `String(number)` gives every digit. */
export { LosslessNumber as ExactNumber };

/** Parses JSON. A number becomes an `ExactNumber` when a plain one would not print the same digits. */
export function parseJson(text: string): unknown {
  return parse(text, null, (digits) => {
    const number = Number(digits);
    return String(number) === digits ? number : new LosslessNumber(digits);
  });
}

/** Writes JSON, with every `ExactNumber` as a number. */
export function stringifyJson(value: unknown, indent?: number): string {
  return stringify(value, null, indent) ?? 'null';
}
