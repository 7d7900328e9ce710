import type { FieldDefinition, Look } from '@platform-cms/core';
import type { RendererSet } from '@platform-cms/react';
import { holdsFiles } from '../mediaTypes';
import { AttachmentEditor } from './AttachmentEditor';
import { AttachmentDetail, FileDetail } from './details';
import { FileEditor } from './FileEditor';

/** A field with a source of its own offers only what that gives. */
const takesAnyFile = (field: FieldDefinition, look: Look) => holdsFiles(field) && !look.source;

export const mediaRenderers: RendererSet['fields'] = [false, true].flatMap((list) => [
  { list, test: takesAnyFile, component: FileEditor },
  { list, type: 'attachment', component: AttachmentEditor },
  { view: 'detail' as const, list, test: holdsFiles, component: FileDetail },
  { view: 'detail' as const, list, type: 'attachment', component: AttachmentDetail },
]);
