import type { ContentType, FieldDefinition } from '@platform-cms/core';

export const fileTypeName = 'media.file';
export const folderTypeName = 'media.folder';

export const isMediaType = ({ name }: ContentType) => name === fileTypeName || name === folderTypeName;

/** Folders are reached through the library, and so have no place of their own among the types. */
export const hasOwnPlace = ({ name }: ContentType) => name !== folderTypeName;

export const holdsFiles = (field: FieldDefinition) => field.target === fileTypeName && !field.via;
