import { formatLocale } from '../i18n/language';

const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

export function formatBytes(bytes: number) {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
  const amount = bytes / 1024 ** power;
  return new Intl.NumberFormat(formatLocale, {
    style: 'unit',
    unit: units[power],
    unitDisplay: power === 0 ? 'long' : 'short',
    maximumFractionDigits: amount < 10 ? 1 : 0,
  }).format(amount);
}

interface Facts {
  name: string;
  contentType: string;
  size: number;
  width?: number | null;
  height?: number | null;
}

export const isImage = ({ contentType }: Pick<Facts, 'contentType'>) => contentType.startsWith('image/');

/** Such as `JPEG`. The name's ending stands in where the media type is too long to mean anything to an editor. */
export function formatOfFile({ contentType, name }: Pick<Facts, 'contentType' | 'name'>) {
  const subtype = /\/(\w{2,4})(?:\+|$)/.exec(contentType)?.[1];
  return (subtype ?? /\.(\w{1,5})$/.exec(name)?.[1] ?? '').toUpperCase();
}

export const dimensionsOf = ({ width, height }: Facts) => (width && height ? `${width} × ${height}` : '');

export const factsOf = (file: Facts) =>
  [formatOfFile(file), dimensionsOf(file), formatBytes(file.size)].filter(Boolean).join(' · ');
