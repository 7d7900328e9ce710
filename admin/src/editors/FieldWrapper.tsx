import type { FieldProps } from '@platform-cms/react';
import { IconLanguage } from '@tabler/icons-react';
import { CatchBoundary } from '@tanstack/react-router';
import { type CSSProperties, use } from 'react';
import { fieldTypeOf } from '../fields/registry';
import { isInLocalized } from '../fields/Translations';
import { t } from '../i18n/t';
import { EntryContext } from './EntryContext';
import { NoEditor } from './FieldFrame';
import classes from './FieldWrapper.module.css';
import { MissingRenderer } from './MissingRenderer';

/** Gives a field its width and its language's mark. An editor that crashes does not take the unsaved form with it. */
export function FieldWrapper({ children, ...props }: FieldProps) {
  const { field, state } = props;
  const { language } = use(EntryContext);
  const isMarked = field.definition.localized && !isInLocalized(field);
  const locale = isMarked ? language?.locales[language.index] : undefined;
  const { renderer } = state.look;
  const isNarrow = fieldTypeOf(field.definition).narrow && !field.isList && renderer !== 'radio';
  const width = field.isItem ? undefined : state.look.width;

  return (
    <div
      className={classes.field}
      style={{ '--width': width ?? 'initial' } as CSSProperties}
      data-field={state.path}
      data-narrow={isNarrow || undefined}
      data-tone={state.tone === 'neutral' ? undefined : state.tone}
      data-read-only={state.readOnly}
    >
      {locale && (
        <span
          className={classes.mark}
          role="img"
          aria-label={t('In {language}', { language: locale.name })}
          title={t('Differs by language')}
        >
          <IconLanguage size={13} aria-hidden />
          {locale.code}
        </span>
      )}
      <CatchBoundary getResetKey={() => field.id} errorComponent={() => <NoEditor {...props} />}>
        {children}
      </CatchBoundary>
      {renderer && !field.isItem && <MissingRenderer kind="fieldEditor" renderer={renderer} />}
    </div>
  );
}
