import type { Operator } from './operator';
import { toInteger, toText, type Value } from './values';

/** White space as .NET has it, which differs from `\s` in U+0085 and U+FEFF. */
const notSpace = /[^\t-\r \x85\xA0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000]/;

export const isBlank = (text: string) => !notSpace.test(text);

export const matches = (text: string, pattern: string) => new RegExp(pattern, 'u').test(text);

export const digitsOf = (text: string) => text.replace(/\D/g, '');

function trim(text: string) {
  let end = text.length;
  while (end > 0 && isBlank(text.charAt(end - 1))) end--;
  return text.slice(Math.max(text.search(notSpace), 0), end);
}

/** Maps each code point by itself, as .NET's invariant culture does. */
function changeCase(text: string, change: (letter: string) => string) {
  return text.replace(/[^ı]/gu, (letter) => {
    const changed = change(letter);
    return [...changed].length === 1 ? changed : letter;
  });
}

/** JavaScript spells a Greek capital with an iota below it as two letters, although Unicode has one for it. */
function toUpper(letter: string) {
  if (!/[ᾀ-ᾇᾐ-ᾗᾠ-ᾧᾳῃῳ]/.test(letter)) return letter.toUpperCase();
  return String.fromCharCode(letter.charCodeAt(0) + (letter < 'ᾳ' ? 8 : 9));
}

function applyMask(text: string, mask: string) {
  if (/[^\d +()./-]/.test(text)) return text;
  let digits = digitsOf(text);
  if (text.startsWith('+')) {
    const country = digitsOf(mask.split('#')[0] ?? '');
    if (!mask.startsWith('+') || !digits.startsWith(country)) return text;
    digits = digits.slice(country.length);
  }
  const literals = mask.split('#');
  if (!digits || digits.length >= literals.length) return text;
  return [...digits].map((digit, index) => literals[index] + digit).join('');
}

function ofText(apply: (text: string) => Value): Operator {
  return ([text]) => (typeof text === 'string' ? apply(text) : null);
}

function ofTexts(apply: (text: string, other: string) => Value, otherwise: Value): Operator {
  return ([text, other]) => (typeof text === 'string' && typeof other === 'string' ? apply(text, other) : otherwise);
}

export const textOperators: Record<string, Operator> = {
  cat: (values) => values.map(toText).join(''),
  substr([text, first, count]) {
    const start = toInteger(first);
    const length = count === undefined ? undefined : toInteger(count);
    return typeof text === 'string' && start !== null && length !== null ? text.slice(start).slice(0, length) : null;
  },
  blank: ([value]) => value === null || (typeof value === 'string' && isBlank(value)),
  trim: ofText(trim),
  upper: ofText((text) => changeCase(text, toUpper)),
  lower: ofText((text) => changeCase(text, (letter) => letter.toLowerCase())),
  digits: ofText(digitsOf),
  mask: ofTexts(applyMask, null),
  startsWith: ofTexts((text, start) => text.startsWith(start), false),
  endsWith: ofTexts((text, end) => text.endsWith(end), false),
  matches: ofTexts(matches, false),
  replace([text, old, replacement]) {
    if (typeof text !== 'string' || typeof old !== 'string' || typeof replacement !== 'string') return null;
    return old ? text.split(old).join(replacement) : null;
  },
};
