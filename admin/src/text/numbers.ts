import { formatLocale } from '../i18n/language';

const numberFormat = new Intl.NumberFormat(formatLocale);

export const formatNumber = (value: number) => numberFormat.format(value);
