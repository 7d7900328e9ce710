import { Anchor, List } from '@mantine/core';
import type { Form } from '@platform-cms/core';
import { useEffect, useRef } from 'react';
import { useChangeSearch } from '../app/contentSearch';
import { inputId } from '../fields/FormContext';
import type { ChosenLanguage } from '../languages/useLanguage';
import { Notice } from '../ui/Notice';
import { locate } from './errorPaths';
import type { EntryEditorModel } from './useEntryEditor';

const titles = { save: 'Not saved', publish: 'Not published', unpublish: 'Not unpublished' };

interface Props {
  form: Form;
  editor: EntryEditorModel;
  language: ChosenLanguage;
}

/** Says why the last action failed. It takes the focus, which also scrolls it into view. */
export function FailureNotice({ form, editor, language }: Props) {
  const { failure, errors } = editor;
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => failure && notice.current?.focus(), [failure]);

  switch (failure?.kind) {
    case 'invalid':
      return (
        errors.size > 0 && (
          <Notice ref={notice} tone="error" title={`${titles[failure.action]}. Correct the following first.`}>
            <ErrorList form={form} editor={editor} language={language} />
          </Notice>
        )
      );
    case 'other':
      return (
        <Notice ref={notice} tone="error" title={titles[failure.action]}>
          {failure.message} {editor.changed.length > 0 && 'What you typed is still here.'}
        </Notice>
      );
    default:
      return null;
  }
}

/** Focuses the input at a path, or the nearest one around it. */
function focusField(path: string) {
  const input = document.getElementById(inputId(path));
  if (input) input.focus();
  else if (path.includes('.')) focusField(path.slice(0, path.lastIndexOf('.')));
}

function ErrorList({ form, editor, language }: Props) {
  const changeSearch = useChangeSearch();

  /** Brings up the form, in the language that the message is about. */
  async function goTo(path: string, message: string) {
    const about = language.locales.find(({ name }) => message.endsWith(`(${name})`));
    const locale = about && { locale: about.isDefault ? undefined : about.code };
    await changeSearch({ version: undefined, against: undefined, ...locale }, { replace: true, resetScroll: false });
    focusField(path);
  }

  function describe(path: string, message: string) {
    const { labels } = locate(form, editor.values, path, language.index);
    // Most of the server's messages name their field already.
    const place = message.includes(labels.at(-1) ?? '') ? labels.slice(0, -1) : labels;
    return place.length > 0 ? `${place.join(' › ')}: ${message}` : message;
  }

  return (
    <List size="sm" mt={4} spacing={4} listStyleType="none" p={0}>
      {[...editor.errors].map(([path, message]) => (
        <List.Item key={path}>
          {path ? (
            <Anchor
              component="button"
              size="sm"
              c="inherit"
              ta="start"
              underline="always"
              onClick={() => goTo(path, message)}
            >
              {describe(path, message)}
            </Anchor>
          ) : (
            message
          )}
        </List.Item>
      ))}
    </List>
  );
}
