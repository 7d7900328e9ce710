import type { FieldError, FieldState, FieldStore } from '@platform-cms/core';
import type { FieldProps } from '@platform-cms/react';
import { IconAlertTriangle } from '@tabler/icons-react';
import { use } from 'react';
import { fallbacksOf } from '../fields/localizedValues';
import { isEmpty } from '../fields/sameness';
import { withinLocale } from '../fields/Translations';
import { holdsObjects } from '../fields/values';
import { elementsOf, valueText } from '../fields/valueText';
import { t } from '../i18n/t';
import { EntryContext } from './EntryContext';
import classes from './notes.module.css';

const hasNoValue = (field: FieldStore, state: FieldState) =>
  field.isList || holdsObjects(field.definition) ? state.children.length === 0 : (state.value ?? '') === '';

/** The value that stands in for a missing one. It stays in view afterwards, as the text to translate from. */
function useFallbackHint({ form, field, state }: FieldProps) {
  const { language, translationsOf } = use(EntryContext);
  const all = translationsOf?.(field)?.all;
  if (!language || !all) return undefined;
  const context = withinLocale({ field: field.definition, objects: form.definition.objects });
  const source = fallbacksOf(language).find((locale) => !isEmpty(all[locale], context));
  if (source === undefined) return undefined;

  const name = language.locales[source]?.name ?? '';
  const untranslated = hasNoValue(field, state);
  if (holdsObjects(context.field) || context.field.target) {
    return untranslated ? t('Not translated, so readers get the value in {language}.', { language: name }) : undefined;
  }
  const texts = elementsOf(all[source], context).map((element) => valueText(element, context));
  const quote = t('{language}: “{text}”', { language: name, text: texts.join(', ') });
  return untranslated ? `${t('Not translated.')} ${quote}` : quote;
}

function slugNote({ field, state }: FieldProps) {
  const source = field.definition.from && field.parent?.find(field.definition.from);
  return source && !state.readOnly && t('Left empty, it is made from {label}.', { label: source.definition.label });
}

/** Everything below a control but its errors. `note` is the editor's own. */
export function useDescription(props: FieldProps, note?: string) {
  const { field, state } = props;
  const hint = useFallbackHint(props);
  // An item has its list's look, and the list says all that once.
  const texts = field.isItem ? [] : [state.look.description, state.look.help, slugNote(props), hint, note];
  const text = texts.filter(Boolean).join(' ');
  if (!text && state.warnings.length === 0) return undefined;
  return (
    <>
      {state.warnings.map(({ code, message }) => (
        <span key={code} className={classes.warning}>
          <IconAlertTriangle size={13} role="img" aria-label={t('Warning:')} /> {message}
        </span>
      ))}
      {text}
    </>
  );
}

export function errorLines(errors: FieldError[]) {
  const messages = [...new Set(errors.map(({ message }) => message))];
  if (messages.length === 0) return undefined;
  return messages.map((message) => (
    <span key={message} className={classes.line}>
      {message}
    </span>
  ));
}
