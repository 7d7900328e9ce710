import { Anchor, Stack } from '@mantine/core';
import type { ContentType, FormDefinition } from '@platform-cms/core';
import { Link } from '@tanstack/react-router';
import { useEffect, useRef } from 'react';
import { useContentSearch } from '../app/contentSearch';
import { NewerVersionNotice } from '../conflicts/NewerVersionNotice';
import { titleOf } from '../entries/entryApi';
import { shownValue, untranslatedCount } from '../fields/localizedValues';
import { Translations } from '../fields/Translations';
import { HistoryPanel } from '../history/HistoryPanel';
import { VersionComparison } from '../history/VersionComparison';
import { t } from '../i18n/t';
import { LanguageSwitcher, UnknownLanguageNotice } from '../languages/LanguageSwitcher';
import { useLanguage } from '../languages/useLanguage';
import { can } from '../model/contentTypes';
import { trashLink, typeLink } from '../model/links';
import { inSentence } from '../text/words';
import { TrashButton } from '../trash/TrashButton';
import { LeaveGuard } from '../ui/LeaveGuard';
import { Notice } from '../ui/Notice';
import { Page } from '../ui/Page';
import classes from './EntryEditor.module.css';
import { EntryFields } from './EntryFields';
import type { EntryInLocales } from './editApi';
import { FailureNotice } from './FailureNotice';
import { PublishButton } from './PublishButton';
import { SaveButton } from './SaveButton';
import { StatusPanel } from './StatusPanel';
import { useEntryEditor } from './useEntryEditor';

export const parentOf = (type: ContentType, locale?: string) =>
  type.singleton ? undefined : { label: type.pluralLabel, link: { ...typeLink(type), search: { locale } } };

interface EntryEditorProps {
  type: ContentType;
  form: FormDefinition;
  initial: EntryInLocales;
  onCreated: (id: string) => void;
}

export function EntryEditor({ type, form, initial, onCreated }: EntryEditorProps) {
  const editor = useEntryEditor(type, form, initial, onCreated);
  const language = useLanguage(type);
  const { version } = useContentSearch();
  const { entry } = editor;
  const readOnly = !can(type, entry ? 'UPDATE' : 'CREATE');
  const hasHistory = entry !== null && can(type, 'PREVIEW');
  const label = inSentence(type.label);

  const fields = useRef<HTMLDivElement>(null);
  const isNew = initial.length === 0;
  useEffect(() => {
    if (isNew)
      fields.current?.querySelector<HTMLElement>(':is(input, textarea):enabled')?.focus({ preventScroll: true });
  }, [isNew]);

  function title() {
    if (type.singleton) return type.label;
    if (!entry) return `New ${label}`;
    const saved = editor.saved[type.titleField ?? ''];
    const translated = saved instanceof Translations && shownValue(saved, language);
    return typeof translated === 'string' ? translated : titleOf(type, entry);
  }

  function progressOf(index: number) {
    const missing = untranslatedCount(form, editor.values, index);
    const unsaved = editor.edited.some(({ code }) => code === language.locales[index]?.code);
    return `${missing > 0 ? `${missing} untranslated` : 'Nothing to translate'}${unsaved ? ' · unsaved changes' : ''}`;
  }

  const actions = (
    <>
      <SaveButton type={type} editor={editor} readOnly={readOnly}>
        {type.singleton && <TrashButton type={type} />}
        <LanguageSwitcher language={language} progressOf={progressOf} />
      </SaveButton>
      {type.drafts && can(type, 'PUBLISH') && <PublishButton editor={editor} language={language} />}
    </>
  );

  return (
    <Page title={title()} parent={parentOf(type, language.code)} actions={actions}>
      <div className={classes.columns}>
        <Stack ref={fields} gap="lg">
          {readOnly && <Notice tone="info">Your role can read this {label} but not change it.</Notice>}
          <UnknownLanguageNotice language={language} />
          {editor.isGone && (
            <Notice tone="warning" title={`This ${label} is no longer available`}>
              If it was deleted, restore it from{' '}
              <Anchor
                inherit
                underline="always"
                renderRoot={(props) => <Link {...props} {...trashLink(type)} target="_blank" />}
              >
                the trash
              </Anchor>{' '}
              to go on editing.
            </Notice>
          )}
          {editor.newer && (
            <NewerVersionNotice
              type={type}
              form={form}
              editor={editor}
              id={editor.newer.id}
              version={editor.newer.version}
            />
          )}
          <FailureNotice form={form} editor={editor} language={language} />
          {hasHistory && version ? (
            <VersionComparison type={type} form={form} editor={editor} entry={entry} version={Number(version)} />
          ) : (
            <EntryFields editor={editor} language={language} />
          )}
        </Stack>
        <aside aria-label={t('Status')} className={classes.side}>
          <StatusPanel type={type} editor={editor} />
          {hasHistory && <HistoryPanel type={type} id={entry.id} />}
        </aside>
      </div>
      {editor.changed.length > 0 && <LeaveGuard />}
    </Page>
  );
}
