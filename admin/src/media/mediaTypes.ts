import type { FieldDefinition } from '@platform-cms/core';

export const fileTypeName = 'media.file';
export const folderTypeName = 'media.folder';

export const holdsFiles = (field: FieldDefinition) => field.target === fileTypeName && !field.via;
