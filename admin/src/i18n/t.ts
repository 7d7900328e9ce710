import { createInstance } from 'i18next';
import { formatNumber } from '../text/numbers';
import { language } from './language';

type Placeholders = Record<string, string | number>;

const i18next = createInstance();

void i18next.init({
  lng: language,
  fallbackLng: false,
  resources: {},
  initAsync: false,
  // A key is an English sentence, with whatever dots and colons it needs.
  keySeparator: false,
  nsSeparator: false,
  // React escapes what it draws.
  interpolation: { prefix: '{', suffix: '}', escapeValue: false },
});

const files = import.meta.glob<Record<string, string>>('./*/*.json', { import: 'default' });

/** Must finish before any module that calls `t` is loaded. A text whose file cannot be fetched stays English. */
export async function loadLanguage() {
  document.documentElement.lang = language;
  const own = Object.entries(files).filter(([path]) => path.startsWith(`./${language}/`));
  await Promise.allSettled(
    own.map(async ([, load]) => i18next.addResourceBundle(language, 'translation', await load())),
  );
}

/** The text in the admin's language. `english` must be a literal, which is how a test finds missing translations. */
export function t(english: string, placeholders: Placeholders = {}): string {
  const texts = Object.entries(placeholders).map(([name, value]) => [
    name,
    typeof value === 'number' ? formatNumber(value) : value,
  ]);
  return i18next.t(english, { replace: Object.fromEntries(texts) });
}

/** Like `t`, for a text that depends on `{count}`. Each of the two texts is a key of its own. */
export function tn(count: number, one: string, many: string, placeholders: Placeholders = {}): string {
  return t(count === 1 ? one : many, { count, ...placeholders });
}
