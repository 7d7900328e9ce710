import { Button } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { type RefObject, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { messageOf } from '../api/errors';
import type { EntryEditorModel } from '../edit/useEntryEditor';
import { unfoldAndShow } from '../editors/lists/folding';
import { t } from '../i18n/t';
import type { ChosenLanguage } from '../languages/useLanguage';
import { Notice } from '../ui/Notice';
import { itemAt, keysTo } from './itemKeys';
import { desktopWidth, PreviewFrame } from './PreviewFrame';
import classes from './preview.module.css';
import { SiteLinks } from './SiteLinks';
import { usePreviewItem } from './usePreviewItem';

interface LivePreviewProps {
  type: ContentType;
  editor: EntryEditorModel;
  language: ChosenLanguage;
  /** The element around the form. */
  fields: RefObject<HTMLElement | null>;
}

/** The form's unsaved values on the site. Each of the two follows what is chosen in the other. */
export function LivePreview({ type, editor, language, fields }: LivePreviewProps) {
  const { root } = editor.entryForm.store;
  const { item, error, retry } = usePreviewItem(type, editor, language);

  const [focused, setFocused] = useState<string[]>([]);
  useEffect(() => {
    function follow({ target }: FocusEvent) {
      const path = (target as HTMLElement).closest<HTMLElement>('[data-field]')?.dataset.field;
      const keys = keysTo(root.find(path ?? ''));
      setFocused((current) => (current.join() === keys.join() ? current : keys));
    }
    const element = fields.current;
    element?.addEventListener('focusin', follow);
    return () => element?.removeEventListener('focusin', follow);
  }, [fields, root]);

  function select(keys: string[]) {
    const field = itemAt(root, keys);
    if (field === root) return;
    flushSync(() => unfoldAndShow(field));
    document.getElementById(field.id)?.scrollIntoView({ block: 'start' });
  }

  const tryAgain = (
    <Button variant="default" size="xs" onClick={retry}>
      {t('Try again')}
    </Button>
  );
  return (
    <div className={classes.live}>
      <PreviewFrame
        item={item}
        locale={language.locales[language.index]?.code}
        revealed={focused}
        initialWidth={window.innerWidth >= desktopWidth ? desktopWidth : undefined}
        onSelect={select}
      >
        <SiteLinks type={type} editor={editor} language={language} />
      </PreviewFrame>
      {error && (
        <div className={classes.failure}>
          <Notice tone="warning" title={t('The preview is not up to date')} action={tryAgain}>
            {messageOf(error)}
          </Notice>
        </div>
      )}
    </div>
  );
}
