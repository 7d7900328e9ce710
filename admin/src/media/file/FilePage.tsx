import { Stack } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { useLayoutEffect } from 'react';
import { useContentSearch } from '../../app/contentSearch';
import { EditorActions } from '../../edit/EditorActions';
import { EditorNotices } from '../../edit/EditorNotices';
import { EditPage } from '../../edit/EditPage';
import type { EntryEditorProps } from '../../edit/EntryEditor';
import classes from '../../edit/EntryEditor.module.css';
import { EntryFields } from '../../edit/EntryFields';
import { SaveButton } from '../../edit/SaveButton';
import { useEntryEditor } from '../../edit/useEntryEditor';
import { titleOf } from '../../entries/entryApi';
import { untranslatedCount } from '../../fields/localizedValues';
import { HistoryPanel } from '../../history/HistoryPanel';
import { VersionComparison } from '../../history/VersionComparison';
import { t } from '../../i18n/t';
import { LanguageSwitcher } from '../../languages/LanguageSwitcher';
import { useLanguage } from '../../languages/useLanguage';
import { can, menuLabel } from '../../model/contentTypes';
import { LeaveGuard } from '../../ui/LeaveGuard';
import { Page } from '../../ui/Page';
import { useMediaFile } from '../mediaApi';
import { libraryLink } from '../mediaLinks';
import { FilePanel } from './FilePanel';
import { FilePreview } from './FilePreview';
import { UsedIn } from './UsedIn';

/** The preview and the side panel show these, so the form does not. */
const shownElsewhere = Object.fromEntries(
  ['focalX', 'focalY', 'contentType', 'size', 'width', 'height', 'blur', 'key', 'url'].map((name) => [
    name,
    { hidden: true },
  ]),
);

export function FilePage({ type, id }: { type: ContentType; id: string }) {
  return <EditPage type={type} id={id} Editor={FileEditor} />;
}

/** An entry's editor with the file itself above the form. */
function FileEditor({ type, opening, onCreated }: EntryEditorProps) {
  const editor = useEntryEditor(type, opening, onCreated);
  const language = useLanguage(type);
  const { version } = useContentSearch();
  const { entry, entryForm, saved } = editor;
  const { form, readOnly } = editor.session;
  const file = useMediaFile(entry?.id);
  useLayoutEffect(() => entryForm.store.adjust(shownElsewhere), [entryForm]);
  if (!entry) return null;

  const hasHistory = type.graphql.versions !== null && can(type, 'PREVIEW');
  const library = libraryLink(type, typeof saved.folder === 'string' ? saved.folder : undefined);

  function progressOf(index: number) {
    const count = untranslatedCount(form, editor.values, index);
    return count > 0 ? t('{count} untranslated', { count }) : t('Nothing to translate');
  }

  const actions = (
    <SaveButton type={type} editor={editor} readOnly={readOnly}>
      <EditorActions type={type} editor={editor} position="top" />
      <LanguageSwitcher language={language} progressOf={progressOf} />
    </SaveButton>
  );

  return (
    <Page title={titleOf(type, entry)} parent={{ label: menuLabel(type), link: library }} actions={actions}>
      <div className={classes.columns}>
        <Stack gap="lg">
          <EditorNotices type={type} editor={editor} language={language} />
          {hasHistory && version ? (
            <VersionComparison type={type} form={form} editor={editor} entry={entry} version={Number(version)} />
          ) : (
            <>
              <FilePreview file={file} form={entryForm.store} />
              <EntryFields editor={editor} language={language} />
              <EditorActions type={type} editor={editor} position="footer" />
            </>
          )}
        </Stack>
        <aside aria-label={t('Status')} className={classes.side}>
          {file && <FilePanel type={type} editor={editor} file={file} library={library} />}
          <UsedIn type={type} id={entry.id} />
          {hasHistory && <HistoryPanel type={type} id={entry.id} />}
        </aside>
      </div>
      {editor.changed.length > 0 && <LeaveGuard />}
    </Page>
  );
}
