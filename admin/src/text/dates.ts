import { formatLocale } from '../i18n/language';
import { t } from '../i18n/t';

const instantFormat = new Intl.DateTimeFormat(formatLocale, { dateStyle: 'medium', timeStyle: 'short' });
const localDayFormat = new Intl.DateTimeFormat(formatLocale, { dateStyle: 'medium' });
// Dates and times of day have no zone. They are read and shown as UTC, so that nothing shifts them.
const dateFormat = new Intl.DateTimeFormat(formatLocale, { dateStyle: 'medium', timeZone: 'UTC' });
const timeFormat = new Intl.DateTimeFormat(formatLocale, { timeStyle: 'short', timeZone: 'UTC' });
const relativeFormat = new Intl.RelativeTimeFormat(formatLocale, { numeric: 'auto' });

export const timeZoneName = Intl.DateTimeFormat().resolvedOptions().timeZone.replaceAll('_', ' ');

function format(formatter: Intl.DateTimeFormat, iso: string, fallback: string) {
  const date = new Date(iso);
  return Number.isNaN(date.getTime()) ? fallback : formatter.format(date);
}

export const formatInstant = (instant: string) => format(instantFormat, instant, instant);
export const formatDate = (date: string) => format(dateFormat, `${date}T00:00:00Z`, date);
export const formatTime = (time: string) => format(timeFormat, `2000-01-01T${time}Z`, time);

export function formatRelative(instant: string, now = Date.now()): string {
  const minutes = Math.floor((now - new Date(instant).getTime()) / 60_000);
  const hours = Math.floor(minutes / 60);
  if (minutes < 1) return t('just now');
  if (hours < 1) return relativeFormat.format(-minutes, 'minute');
  if (hours < 24) return relativeFormat.format(-hours, 'hour');
  if (hours < 24 * 7) return relativeFormat.format(-Math.floor(hours / 24), 'day');
  return format(localDayFormat, instant, instant);
}

const withoutZeroSeconds = (time: string) => time.replace(/(\d\d:\d\d):00$/, '$1');

/** An instant as a `datetime-local` input holds it, in the browser's time zone. */
export function toLocalTime(instant: string): string {
  const date = new Date(instant);
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return withoutZeroSeconds(shifted.toISOString().slice(0, 19));
}

export function toInstant(localTime: string): string | undefined {
  const date = new Date(localTime);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}
