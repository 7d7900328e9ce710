import type { ContentType } from '@platform-cms/core';
import { typeLink } from '../model/links';

/** The library, at its top or in a folder. */
export const libraryLink = (fileType: ContentType, folder?: string) => ({ ...typeLink(fileType), search: { folder } });
