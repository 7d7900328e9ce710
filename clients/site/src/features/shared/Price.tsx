import { useLocale } from '@platform-cms/react/content';

export function Price({ euros }: { euros: number | null }) {
  const locale = useLocale();
  if (euros === null) return null;

  const minimumFractionDigits = Number.isInteger(euros) ? 0 : 2;
  const text = euros.toLocaleString(locale, { style: 'currency', currency: 'EUR', minimumFractionDigits });
  return (
    <data className="price" value={euros}>
      {text}
    </data>
  );
}
