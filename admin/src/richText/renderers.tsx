import type { FieldProps } from '@platform-cms/react';
import { onDemand } from '../app/onDemand';
import { LoadingRows } from '../ui/states';

const loading = <LoadingRows rows={3} />;

export const RichTextField = onDemand<FieldProps>(
  async () => (await import('./RichTextField')).RichTextField,
  loading,
);

export const RichTextView = onDemand(async () => (await import('./RichTextView')).RichTextView, loading);
