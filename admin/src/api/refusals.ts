import { type ErrorCode, PlatformError } from '@platform-cms/core';
import { language } from '../i18n/language';
import { t } from '../i18n/t';

const headlines: Record<ErrorCode, string> = {
  VALIDATION: t('Some of this is not valid.'),
  CONFLICT: t('This conflicts with what is stored.'),
  NOT_FOUND: t('This was not found.'),
  UNAUTHENTICATED: t('You could not be signed in.'),
  FORBIDDEN: t('You are not allowed to do this.'),
  LIMIT: t('This exceeds a limit.'),
  UNAVAILABLE: t('The server is not available just now.'),
  INTERNAL: t('Something went wrong on the server.'),
};

/** The server refuses in English. In another language, its sentence becomes the detail after one that its code gives. */
export function inAdminLanguage(error: unknown) {
  if (language === 'en' || !(error instanceof PlatformError)) return error;
  const { code, message, fields } = error;
  const isOffline = message === PlatformError.unreachable().message;
  const translated = isOffline
    ? t('The server cannot be reached. Check your connection and try again.')
    : `${headlines[code]} (${message})`;
  return new PlatformError(code, translated, fields);
}
