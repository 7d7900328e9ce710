import { useLocale } from '@platform-cms/react/content';

interface Props {
  euros?: number | string | null;
  /** Leaves the cents off a whole amount. */
  short?: boolean;
}

export function Price({ euros, short }: Props) {
  const locale = useLocale();
  if (euros === null || euros === undefined) return null;

  const amount = Number(euros);
  const minimumFractionDigits = short && Number.isInteger(amount) ? 0 : 2;
  return (
    <data className="price" value={euros}>
      {amount.toLocaleString(locale, { style: 'currency', currency: 'EUR', minimumFractionDigits })}
    </data>
  );
}
