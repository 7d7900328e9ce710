import type { ContentType, Locale } from '@platform-cms/core';
import { useSuspenseQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useChangeSearch, useContentSearch } from '../app/contentSearch';
import { modelQuery } from '../model/contentTypes';

/** The locales in which a type's entries can differ, with the default first. */
export function useLocales(type: ContentType): Locale[] {
  const { locales } = useSuspenseQuery(modelQuery).data;
  return useMemo(() => (type.localized ? locales : locales.slice(0, 1)), [type.localized, locales]);
}

export type ChosenLanguage = ReturnType<typeof useLanguage>;

/** The language that the address asks for. */
export function useLanguage(type: ContentType) {
  const locales = useLocales(type);
  const asked = useContentSearch().locale;
  const changeSearch = useChangeSearch();
  const found = locales.findIndex(({ code }) => code === asked);
  const codeAt = (index: number) => (index > 0 ? locales[index]?.code : undefined);

  return {
    locales,
    index: Math.max(found, 0),
    /** Absent for the default language. */
    code: codeAt(found),
    /** What the address asks for, when the server has no such language. */
    unknown: type.localized && found < 0 ? asked : undefined,
    choose: (index: number) => changeSearch({ locale: codeAt(index) }, { resetScroll: false }),
  };
}
