import { lazy, Suspense } from 'react';
import type { FieldProps } from '../renderers';

const AttachmentInput = lazy(() => import('./AttachmentInput'));

/** Few forms take files, so only those that do fetch the code for it. */
export function LazyAttachments(props: FieldProps) {
  return (
    <Suspense>
      <AttachmentInput {...props} />
    </Suspense>
  );
}
