import { Anchor, List } from '@mantine/core';
import type { FormDefinition } from '@platform-cms/core';
import { useEffect, useRef } from 'react';
import { useChangeSearch } from '../app/contentSearch';
import { labelWithLanguage } from '../changes/ChangeList';
import { unfoldAndShow } from '../editors/lists/folding';
import { t } from '../i18n/t';
import type { ChosenLanguage } from '../languages/useLanguage';
import { Notice } from '../ui/Notice';
import { locate, type Refusal } from './errorPaths';
import type { EntryEditorModel } from './useEntryEditor';

const titles = { save: t('Not saved'), publish: t('Not published'), unpublish: t('Not unpublished') };

interface Props {
  form: FormDefinition;
  editor: EntryEditorModel;
  language: ChosenLanguage;
}

/** Says why the last action failed. It takes the focus, which also scrolls it into view. */
export function FailureNotice({ form, editor, language }: Props) {
  const { failure, refusals } = editor;
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => failure && notice.current?.focus(), [failure]);

  switch (failure?.kind) {
    case 'invalid':
      return (
        refusals.length > 0 && (
          <Notice ref={notice} tone="error" title={`${titles[failure.action]}. ${t('Correct the following first.')}`}>
            <ErrorList form={form} editor={editor} language={language} />
          </Notice>
        )
      );
    case 'other':
      return (
        <Notice ref={notice} tone="error" title={titles[failure.action]}>
          {failure.message} {editor.changed.length > 0 && t('What you typed is still here.')}
        </Notice>
      );
    default:
      return null;
  }
}

function ErrorList({ form, editor, language }: Props) {
  const changeSearch = useChangeSearch();

  /** Brings up the form, in the language that the message is about. */
  async function goTo({ path, locale }: Refusal) {
    const about = locale === undefined ? {} : { locale: locale > 0 ? language.locales[locale]?.code : undefined };
    await changeSearch({ version: undefined, against: undefined, ...about }, { replace: true, resetScroll: false });
    editor.entryForm.showLocale(locale ?? language.index);
    unfoldAndShow(editor.entryForm.fieldNear(path));
  }

  function describe({ path, message, locale }: Refusal) {
    const { labels } = locate(form, editor.values, path, locale ?? language.index);
    // Most of the server's messages name their field already.
    const place = message.includes(labels.at(-1) ?? '') ? labels.slice(0, -1) : labels;
    return labelWithLanguage(
      place.length > 0 ? `${place.join(' › ')}: ${message}` : message,
      locale,
      language.locales,
    );
  }

  return (
    <List size="sm" mt={4} spacing={4} listStyleType="none" p={0}>
      {editor.refusals.map((refusal) => (
        <List.Item key={`${refusal.path} ${refusal.locale} ${refusal.message}`}>
          {refusal.path ? (
            <Anchor
              component="button"
              size="sm"
              c="inherit"
              ta="start"
              underline="always"
              onClick={() => goTo(refusal)}
            >
              {describe(refusal)}
            </Anchor>
          ) : (
            refusal.message
          )}
        </List.Item>
      ))}
    </List>
  );
}
