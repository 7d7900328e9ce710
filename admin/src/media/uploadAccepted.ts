import { PlatformError } from '@platform-cms/core';
import { accepts } from '@platform-cms/core/uploads';
import { t } from '../i18n/t';
import { uploadFile } from './mediaApi';

/** Like `uploadFile`, for a place that takes only some media types. */
export async function uploadAccepted(
  file: File,
  accept: string[] | undefined,
  options: Parameters<typeof uploadFile>[1],
) {
  const types = accept?.join(', ') ?? '';
  // The browser only guesses from the name, and the server reads the bytes.
  if (file.type && !accepts(accept, file.type)) {
    throw new PlatformError('VALIDATION', t('Only these types of file can be used here: {types}.', { types }));
  }
  const uploaded = await uploadFile(file, options);
  if (accepts(accept, uploaded.contentType)) return uploaded;
  throw new PlatformError(
    'VALIDATION',
    t('It is in the library now, but its content is none of these types: {types}.', { types }),
  );
}
