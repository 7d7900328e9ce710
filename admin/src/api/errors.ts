import { type ErrorCode, PlatformError } from '@platform-cms/core';
import { t } from '../i18n/t';

export const hasCode = (error: unknown, code: ErrorCode) => error instanceof PlatformError && error.code === code;

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : t('Something went wrong.'));

export const fieldErrorsOf = (error: unknown) => (error instanceof PlatformError ? error.fields : []);

export const messageAt = (error: unknown, path: string) =>
  fieldErrorsOf(error).find((field) => field.path === path)?.message;
