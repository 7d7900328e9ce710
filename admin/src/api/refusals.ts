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

/** The refusals that anyone meets sooner or later are translated whole. */
const everyday = new Map([
  [PlatformError.unreachable().message, t('The server cannot be reached. Check your connection and try again.')],
  ['The email address or the password is wrong.', t('The email address or the password is wrong.')],
]);

/** The server refuses in English. In another language, its sentence becomes the detail after one that its code gives. */
export function inAdminLanguage(error: unknown) {
  if (language === 'en' || !(error instanceof PlatformError)) return error;
  const { code, message, fields } = error;
  return new PlatformError(code, everyday.get(message) ?? `${headlines[code]} (${message})`, fields);
}
