import type { Locale } from '@platform-cms/core';

/** The server ends a message about a localised value with the locale's code. This puts its name there instead. */
export function languageOfMessage(message: string, locales: Locale[]): { message: string; index?: number } {
  const index = locales.findIndex(({ code }) => message.endsWith(` (${code})`));
  const locale = locales[index];
  if (!locale) return { message };
  const bare = message.slice(0, -` (${locale.code})`.length);
  return { message: locales.length > 1 ? `${bare} (${locale.name})` : bare, index };
}
