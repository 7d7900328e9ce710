import { Box } from '@mantine/core';
import type { FieldProps } from '@platform-cms/react';
import { onDemand } from '../app/onDemand';
import { LoadingRows } from '../ui/states';

const loading = <LoadingRows rows={3} />;

/** That of an empty editor with its label, so that the fields below stay where they are when it arrives. */
const editorHeight = 232;

export const RichTextField = onDemand<FieldProps>(
  async () => (await import('./RichTextField')).RichTextField,
  <Box h={editorHeight}>{loading}</Box>,
);

export const RichTextView = onDemand(async () => (await import('./RichTextView')).RichTextView, loading);
