import type { Format } from '../definition';
import type { Decimal } from '../logic/Decimal';

/** How a locale such as `navigator.language` writes numbers and dates, in Latin digits and the Gregorian calendar. */
export function formatOf(locale: string): Format {
  const numberParts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.5);
  const mark = (type: string) => numberParts.find((part) => part.type === type)?.value;
  const dates = new Intl.DateTimeFormat(locale, {
    calendar: 'gregory',
    numberingSystem: 'latn',
    day: '2-digit',
    month: '2-digit',
    year: 'numeric',
  });
  const placeholders: Record<string, string> = { day: 'dd', month: 'MM', year: 'yyyy' };
  const date = dates.formatToParts(0).map((part) => placeholders[part.type] ?? part.value.replace(/\p{Cf}/gu, ''));
  return { decimal: mark('decimal') ?? '.', group: mark('group') ?? ',', date: date.join('') };
}

/** Thousands are grouped when there are at least `groupedFrom` whole digits. */
export function writeNumber(number: Decimal, format: Format, groupedFrom = Number.POSITIVE_INFINITY) {
  const [whole = '', fraction] = String(number).split('.');
  const isGrouped = whole.replace('-', '').length >= groupedFrom;
  const written = isGrouped ? whole.replace(/\B(?=(\d{3})+$)/g, format.group) : whole;
  return fraction ? written + format.decimal + fraction : written;
}

export const writeDate = (date: string, format: Format) =>
  format.date.replace('yyyy', date.slice(0, 4)).replace('MM', date.slice(5, 7)).replace('dd', date.slice(8));
