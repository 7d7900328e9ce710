import { Anchor } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { Link } from '@tanstack/react-router';
import { NewerVersionNotice } from '../conflicts/NewerVersionNotice';
import { titleOf } from '../entries/entryApi';
import { t, tn } from '../i18n/t';
import { UnknownLanguageNotice } from '../languages/LanguageSwitcher';
import type { ChosenLanguage } from '../languages/useLanguage';
import { can } from '../model/contentTypes';
import { trashLink } from '../model/links';
import { RecoveryNotice } from '../recovery/RecoveryNotice';
import { joinWords } from '../text/words';
import { Notice } from '../ui/Notice';
import { FailureNotice } from './FailureNotice';
import { offers } from './offers';
import { ScreenNotice } from './ScreenNotice';
import type { Session } from './session';
import type { EntryEditorModel } from './useEntryEditor';

interface EditorNoticesProps {
  type: ContentType;
  editor: EntryEditorModel;
  language: ChosenLanguage;
}

/** Everything that stands above an entry's form. */
export function EditorNotices({ type, editor, language }: EditorNoticesProps) {
  const { session, newer } = editor;
  const { form, copy, recovery } = session;
  return (
    <>
      {session.readOnly && <Notice tone="info">{whyReadOnly(type, session)}</Notice>}
      <ScreenNotice notice={session.loaded.notice} />
      {copy && !editor.entry && <CopyNotice type={type} {...copy} />}
      {recovery && <RecoveryNotice {...recovery} onDiscard={editor.discardRecovered} />}
      <UnknownLanguageNotice language={language} />
      {editor.isGone && <GoneNotice type={type} />}
      {newer && <NewerVersionNotice type={type} form={form} editor={editor} id={newer.id} version={newer.version} />}
      <FailureNotice form={form} editor={editor} language={language} />
    </>
  );
}

function whyReadOnly(type: ContentType, { screens }: Session) {
  if (offers(screens, 'edit')) return t('This entry cannot be changed in its present state.');
  return can(type, 'UPDATE')
    ? t('Entries of this type cannot be changed here.')
    : t('Your role can read this entry but not change it.');
}

function CopyNotice({ type, source, emptied }: { type: ContentType } & NonNullable<Session['copy']>) {
  const labels = joinWords(emptied.map(({ label }) => label));
  return (
    <Notice tone="info" title={t('A copy of “{title}”', { title: titleOf(type, source) })}>
      {t('Nothing is stored until you save.')}{' '}
      {emptied.length > 0 &&
        tn(
          emptied.length,
          '{labels} must be unique, so it was not copied.',
          '{labels} must be unique, so they were not copied.',
          { labels },
        )}
    </Notice>
  );
}

function GoneNotice({ type }: { type: ContentType }) {
  const trash = (
    <Anchor
      inherit
      underline="always"
      renderRoot={(props) => <Link {...props} {...trashLink(type)} target="_blank" />}
    >
      {t('Open the trash')}
    </Anchor>
  );
  return (
    <Notice tone="warning" title={t('This entry is no longer available')}>
      {type.external ? (
        t('It may have been deleted.')
      ) : (
        <>
          {t('If it was deleted, restore it to go on editing.')} {trash}
        </>
      )}
    </Notice>
  );
}
