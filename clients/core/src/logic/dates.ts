import { Decimal } from './Decimal';
import type { Operator } from './operator';
import { toInteger, type Value } from './values';

const dayLength = 86_400_000;
const daysBefore1970 = 719_162;

/** Midnight in UTC of a real day written as `2024-03-10`, in any year from 0. */
export function calendarDay(text: string): Date | null {
  const date = /^\d{4}-\d\d-\d\d$/.test(text) ? new Date(text) : null;
  // JavaScript reads 30 February as a day in March.
  return date?.getUTCDate() === Number(text.slice(8)) ? date : null;
}

/** .NET has no year 0. */
export const toDate = (value: unknown) =>
  typeof value === 'string' && !value.startsWith('0000') ? calendarDay(value) : null;

/** Seconds since 1970 of a date-time in UTC. */
export function toInstant(value: Value | undefined): Decimal | null {
  const [, seconds, fraction = '0'] = /^(.{10}T\d\d:\d\d:\d\d)(\.\d+)?Z$/.exec(String(value)) ?? [];
  const time = Date.parse(`${seconds}Z`);
  if (!toDate(seconds?.slice(0, 10)) || Number.isNaN(time)) return null;
  return (
    Decimal.parse(fraction)
      ?.round(7, 'away')
      .add(new Decimal(time / 1000)) ?? null
  );
}

function part(read: (date: Date) => number): Operator {
  return ([value]) => {
    const date = toDate(value);
    return date && new Decimal(read(date));
  };
}

function shift(move: (date: Date, count: number) => void): Operator {
  return ([start, given]) => {
    const date = toDate(start);
    const count = toInteger(given);
    if (!date || count === null) return null;
    move(date, count);
    const year = date.getUTCFullYear();
    return year >= 1 && year <= 9999 ? date.toISOString().slice(0, 10) : null;
  };
}

function addMonths(date: Date, count: number) {
  const day = date.getUTCDate();
  // Day 0 of the following month is the last of the wanted one.
  date.setUTCMonth(date.getUTCMonth() + count + 1, 0);
  date.setUTCDate(Math.min(day, date.getUTCDate()));
}

export const dateOperators: Record<string, Operator> = {
  year: part((date) => date.getUTCFullYear()),
  month: part((date) => date.getUTCMonth() + 1),
  day: part((date) => date.getUTCDate()),
  dayNumber: part((date) => date.getTime() / dayLength + daysBefore1970),
  addDays: shift((date, count) => date.setTime(date.getTime() + count * dayLength)),
  addMonths: shift(addMonths),
  addYears: shift((date, count) => addMonths(date, count * 12)),
  instant: ([value]) => toInstant(value),
  yearsBetween([from, to]) {
    const first = toDate(from);
    const last = toDate(to);
    if (!first || !last) return null;
    const isBeforeAnniversary = String(to).slice(5) < String(from).slice(5);
    return new Decimal(last.getUTCFullYear() - first.getUTCFullYear() - Number(isBeforeAnniversary));
  },
};
