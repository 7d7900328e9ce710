import { type Icon, IconFile, IconFileText, IconMovie, IconMusic, IconPhoto } from '@tabler/icons-react';
import { t } from '../i18n/t';

/** The media types that the library tells apart. */
export const kinds = [
  { value: 'image', label: t('Images'), patterns: ['image/*'], icon: IconPhoto },
  { value: 'video', label: t('Videos'), patterns: ['video/*'], icon: IconMovie },
  { value: 'audio', label: t('Audio'), patterns: ['audio/*'], icon: IconMusic },
  { value: 'document', label: t('Documents'), patterns: ['application/*', 'text/*'], icon: IconFileText },
];

export const iconOfFile = (contentType: string): Icon =>
  kinds.find(({ patterns }) => patterns.some((pattern) => contentType.startsWith(pattern.slice(0, -1))))?.icon ??
  IconFile;
