import { Anchor } from '@mantine/core';
import type { FieldProps } from '@platform-cms/react';
import { hashKey } from '@tanstack/react-query';
import { use, useEffect, useRef, useState } from 'react';
import { EntryContext } from '../editors/EntryContext';
import { FieldFrame } from '../editors/FieldFrame';
import { isLocked } from '../editors/inputProps';
import { fallbacksOf } from '../fields/localizedValues';
import { t } from '../i18n/t';
import { Document } from './editor/Document';
import { toFieldValue } from './editor/editorValue';
import { Workspace } from './editor/Workspace';
import { blocksOf, type Part } from './portableText';

/** The same for equal values, whatever order a database gave their members. */
const fingerprintOf = (value: unknown) => hashKey([blocksOf(value)]);

export function RichTextField(props: FieldProps) {
  const { field, state } = props;
  const { value } = state;
  const typed = useRef<unknown>(undefined);
  const [shown, setShown] = useState({ value, edition: 0 });
  // A value that was not typed here gets a new editor, since it may need another schema and has another past to undo.
  if (value !== shown.value) {
    const isInEditor = value === typed.current || fingerprintOf(value) === fingerprintOf(shown.value);
    setShown({ value, edition: shown.edition + (isInEditor ? 0 : 1) });
  }

  useEffect(() => {
    if (typed.current !== value) typed.current = undefined;
  }, [value]);

  function change(blocks: Part[]) {
    field.setValue(toFieldValue(blocks));
    typed.current = field.get().value;
  }

  return (
    <FieldFrame {...props}>
      <Document key={shown.edition} blocks={blocksOf(value)} readOnly={isLocked(state)} onChange={change}>
        <Workspace {...props} />
      </Document>
      {value === null && !isLocked(state) && <CopyTranslation {...props} />}
    </FieldFrame>
  );
}

/** Lets a translator overwrite the words and keep the structure. */
function CopyTranslation({ field }: FieldProps) {
  const { language, translationsOf } = use(EntryContext);
  const all = translationsOf?.(field)?.all;
  const source = language && fallbacksOf(language).find((locale) => blocksOf(all?.[locale]).length > 0);
  if (source === undefined) return null;
  return (
    <Anchor component="button" type="button" size="xs" w="fit-content" onClick={() => field.setValue(all?.[source])}>
      {t('Start from the text in {language}', { language: language?.locales[source]?.name ?? '' })}
    </Anchor>
  );
}
