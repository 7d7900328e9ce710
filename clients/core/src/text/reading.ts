import type { Format } from '../definition';

/** Makes digits Latin and every kind of space, minus and apostrophe alike, and drops marks that cannot be seen. */
const tidy = (text: string) =>
  text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\u0660-\u0669\u06F0-\u06F9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/\s+/g, ' ')
    .replaceAll('\u2212', '-')
    .replaceAll('\u2019', "'")
    .trim();

/**
 * A typed number in JSON's notation. Nothing when it could mean something else: a group mark or a space between digits
 * counts only where thousands are grouped, so that `1.5` in German is refused rather than read as 15.
 */
export function readNumber(typed: string, format: Format): string | undefined {
  const text = tidy(typed).replace(/ ?([^\d ]) ?/g, '$1');
  const [, sign, body = '', exponent = ''] = /^([+-]?)(.*?)(e[+-]?\d+)?$/i.exec(text) ?? [];
  const [grouped = '', fraction = '', ...rest] = body.split(format.decimal);
  const spaced = grouped.replaceAll(tidy(format.group) || ' ', ' ');
  // India groups in twos above the first thousand.
  const isWhole = /^(\d*|[1-9]\d{0,2}( \d{3})+|[1-9]\d?( \d\d)+ \d{3})$/.test(spaced);
  if (!isWhole || !/^\d*$/.test(fraction) || rest.length > 0 || !(spaced + fraction)) return undefined;
  const whole = BigInt(spaced.replaceAll(' ', ''));
  return `${sign === '-' ? '-' : ''}${whole}${fraction && `.${fraction}`}${exponent}`;
}

/**
 * A typed date as `2024-03-10`, which is itself understood everywhere. Nothing for a short year, or for another
 * locale's separators: whoever types `10.3.2024` into a form that expects `MM/dd/yyyy` does not mean October.
 */
export function readDate(typed: string, format: Format): string | undefined {
  const text = tidy(typed).replace(/ ?([^\d ]) ?/g, '$1');
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return text;

  const order: string[] = format.date.match(/dd|MM|yyyy/g) ?? [];
  const unbroken = new RegExp(`^${order.map((part) => `(\\d{${part.length}})`).join('')}$`);
  const numbers: string[] = unbroken.exec(text)?.slice(1) ?? text.match(/\d+/g) ?? [];
  const marks = [...text.replace(/[\d ]/g, '')];
  if (numbers.length !== 3 || marks.some((mark) => !format.date.includes(mark))) return undefined;

  const part = (name: string) => numbers[order.indexOf(name)]?.padStart(2, '0');
  return `${part('yyyy')}-${part('MM')}-${part('dd')}`;
}

export const readTime = (typed: string) => tidy(typed).replace(/^\d:/, '0$&');

/** A time on this device's clock, as a `datetime-local` input gives it, in UTC. */
export function readLocalTime(typed: string): string | undefined {
  const date = new Date(/^\d{4}-\d\d-\d\dT\d\d:\d\d/.test(typed) ? typed : Number.NaN);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}
