import { useLocale } from '@platform-cms/react/content';

export function Day({ date }: { date?: string | null }) {
  const locale = useLocale();
  if (!date) return null;

  // A date without a time is read as UTC, and must not slip to the day before.
  const text = new Date(date).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
  return <time dateTime={date}>{text}</time>;
}
