import { Text } from '@mantine/core';
import type { Entry, Translation } from '@platform-cms/core';
import type { Language } from '../../fields/localizedValues';
import { tn } from '../../i18n/t';

export const translationsSelection = '_translations { locale missing }';

/** In the default language, which languages lack something. In another, how much that one lacks. */
export function UntranslatedCell({ entry, language }: { entry: Entry; language: Language }) {
  const translations = (entry._translations ?? []) as Omit<Translation, 'changed'>[];
  const lacking = language.locales
    .map((locale) => ({ ...locale, count: translations.find((own) => own.locale === locale.code)?.missing.length }))
    .filter(({ count }, index) => count && (language.index === 0 || index === language.index));
  const text = lacking.map(({ name, count = 0 }) =>
    language.index === 0 ? name : tn(count, '{count} field', '{count} fields'),
  );

  return (
    <td title={text.join(', ')}>
      <Text span inherit c={language.index === 0 || text.length === 0 ? 'dimmed' : undefined}>
        {text.join(', ') || '–'}
      </Text>
    </td>
  );
}
