import { useLocalStorage } from '@mantine/hooks';
import type { ContentType, FieldDefinition, FormDefinition } from '@platform-cms/core';
import { useState } from 'react';
import { useSiteUrl } from './site';

/** Where the editor's style sheet puts the preview beside the form. */
const sideBySide = '(width >= 68em)';

const holdsItems = ({ family, list }: FieldDefinition) => Boolean(family) && list;

/** Whether it is put together from items, in fields of its own or in those of its objects, such as regions. */
const isComposed = ({ fields, objects }: FormDefinition) =>
  fields.some((field) => holdsItems(field) || objects[field.object ?? '']?.fields.some(holdsItems));

/** Whether a type has a preview, and whether it is open. A page starts with it open, where there is room. */
export function usePreview(type: ContentType, form: FormDefinition) {
  const hasSite = Boolean(useSiteUrl().data);
  const isOffered = hasSite && (Boolean(type.shownAt) || isComposed(form) || form.fields.some(({ family }) => family));

  const [hasRoom] = useState(() => window.matchMedia(sideBySide).matches);
  const remembered = useLocalStorage({
    key: `platform.preview.${type.name}`,
    defaultValue: isComposed(form),
    getInitialValueInEffect: false,
    sync: false,
  });
  // On a narrow screen it takes the form's place, so there it opens only on request.
  const passing = useState(false);
  const [isWanted, setWanted] = hasRoom ? remembered : passing;

  return { isOffered, isOpen: isOffered && isWanted, toggle: () => setWanted(!isWanted) };
}
