import { ActionIcon, Stack } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconEye } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { useEffect, useRef } from 'react';
import { useContentSearch } from '../app/contentSearch';
import { titleOf } from '../entries/entryApi';
import { StatusTag } from '../entries/StatusTag';
import { shownValue, untranslatedCount } from '../fields/localizedValues';
import { Translations } from '../fields/Translations';
import { HistoryPanel } from '../history/HistoryPanel';
import { VersionComparison } from '../history/VersionComparison';
import { t } from '../i18n/t';
import { LanguageSwitcher } from '../languages/LanguageSwitcher';
import { useLanguage } from '../languages/useLanguage';
import { can } from '../model/contentTypes';
import { typeLink, viewLink } from '../model/links';
import { LivePreview } from '../preview/LivePreview';
import { PreviewButton } from '../preview/PreviewButton';
import { SitePanel } from '../preview/SiteLinks';
import { usePreview } from '../preview/usePreview';
import { TrashButton } from '../trash/TrashButton';
import { LeaveGuard } from '../ui/LeaveGuard';
import { Page } from '../ui/Page';
import { EditorActions } from './EditorActions';
import { EditorNotices } from './EditorNotices';
import classes from './EntryEditor.module.css';
import { EntryFields } from './EntryFields';
import { HelpPanel } from './HelpPanel';
import { offers } from './offers';
import type { Opening } from './opening';
import { PublishButton } from './PublishButton';
import { SaveButton } from './SaveButton';
import { StatusPanel } from './StatusPanel';
import { useEntryEditor } from './useEntryEditor';

export const parentOf = (type: ContentType, locale?: string) =>
  type.singleton ? undefined : { label: type.pluralLabel, link: { ...typeLink(type), search: { locale } } };

export interface EntryEditorProps {
  type: ContentType;
  opening: Opening;
  onCreated: (id: string) => void;
}

export function EntryEditor({ type, opening, onCreated }: EntryEditorProps) {
  const editor = useEntryEditor(type, opening, onCreated);
  const language = useLanguage(type);
  const { version } = useContentSearch();
  const { entry } = editor;
  const { form, screens, readOnly } = editor.session;
  const hasHistory = entry !== null && type.graphql.versions !== null && can(type, 'PREVIEW');

  const preview = usePreview(type, form);
  const isPreviewing = preview.isOpen && !(hasHistory && version);

  const fields = useRef<HTMLDivElement>(null);
  const isNew = opening.stored.length === 0;
  useEffect(() => {
    if (isNew)
      fields.current?.querySelector<HTMLElement>(':is(input, textarea):enabled')?.focus({ preventScroll: true });
  }, [isNew]);

  function title() {
    if (type.singleton) return type.label;
    if (!entry) return t('New {label}', { label: type.label });
    const saved = editor.saved[type.titleField ?? ''];
    const translated = saved instanceof Translations && shownValue(saved, language);
    return typeof translated === 'string' ? translated : titleOf(type, entry);
  }

  function progressOf(index: number) {
    const count = untranslatedCount(form, editor.values, index);
    const progress = count > 0 ? t('{count} untranslated', { count }) : t('Nothing to translate');
    const unsaved = editor.edited.some(({ code }) => code === language.locales[index]?.code);
    return unsaved ? `${progress} · ${t('unsaved changes')}` : progress;
  }

  const actions = (
    <>
      <SaveButton type={type} editor={editor} readOnly={readOnly}>
        {type.singleton && <TrashButton type={type} />}
        {entry?._layouts?.[0] && offers(screens, 'view') && (
          <ActionIcon
            variant="default"
            size="input-sm"
            aria-label={t('View details')}
            title={t('View details')}
            renderRoot={(props) => (
              <Link {...props} {...viewLink(type, entry.id)} search={{ locale: language.code }} />
            )}
          >
            <IconEye size={16} aria-hidden />
          </ActionIcon>
        )}
        {preview.isOffered && <PreviewButton isOpen={preview.isOpen} onClick={preview.toggle} />}
        <EditorActions type={type} editor={editor} position="top" />
        <LanguageSwitcher language={language} progressOf={progressOf} />
      </SaveButton>
      {type.drafts && offers(screens, 'publish') && <PublishButton editor={editor} language={language} />}
    </>
  );

  return (
    <Page
      title={title()}
      parent={parentOf(type, language.code)}
      badge={isPreviewing && entry && !type.external && <StatusTag status={entry._meta.status} />}
      actions={actions}
    >
      <div className={classes.columns} data-previewing={isPreviewing || undefined}>
        <Stack ref={fields} gap="lg">
          <EditorNotices type={type} editor={editor} language={language} />
          {hasHistory && version ? (
            <VersionComparison type={type} form={form} editor={editor} entry={entry} version={Number(version)} />
          ) : (
            <>
              <EntryFields editor={editor} language={language} />
              <EditorActions type={type} editor={editor} position="footer" />
            </>
          )}
        </Stack>
        {isPreviewing && (
          <section aria-label={t('Preview')} className={classes.preview}>
            <LivePreview type={type} editor={editor} language={language} fields={fields} />
          </section>
        )}
        <aside aria-label={t('Status')} className={classes.side}>
          <StatusPanel type={type} editor={editor} />
          {preview.isOffered && entry && !isPreviewing && (
            <SitePanel type={type} editor={editor} language={language} />
          )}
          {screens.help && <HelpPanel help={screens.help} />}
          {hasHistory && <HistoryPanel type={type} id={entry.id} />}
        </aside>
      </div>
      {(editor.changed.length > 0 || editor.isUploading) && <LeaveGuard />}
    </Page>
  );
}
