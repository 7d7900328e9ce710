import { IconLanguage } from '@tabler/icons-react';
import { FieldEditor, type FieldEditorProps } from './FieldEditor';
import { FormContext, type Language, useFormState } from './FormContext';
import type { FieldContext } from './fieldType';
import classes from './LocalizedEditor.module.css';
import { fallbacksOf } from './localizedValues';
import { isEmpty } from './sameness';
import { type Translations, withinLocale } from './Translations';
import { holdsObjects, readField } from './values';
import { elementsOf, valueText } from './valueText';

/** Edits the chosen language's value of a localised field, and leaves the others as they are. */
export function LocalizedEditor({ field, value, onChange, ...props }: FieldEditorProps) {
  const { language, ...form } = useFormState();
  const translations = value as Translations;
  const index = language?.index ?? 0;
  const locale = language?.locales[index];
  const context = withinLocale({ field, objects: form.objects });
  // Only the default language has to be filled in.
  const ownField = { ...context.field, required: field.required && index === 0 };
  const own = translations.all[index];

  return (
    <div className={classes.field}>
      {locale && (
        <span className={classes.mark} role="img" aria-label={`In ${locale.name}`} title="Differs by language">
          <IconLanguage size={13} aria-hidden />
          {locale.code}
        </span>
      )}
      <FormContext key={index} value={form}>
        <FieldEditor
          {...props}
          field={ownField}
          hint={language && fallbackHint(translations, language, context)}
          value={own === undefined ? readField(null, { ...context, field: ownField }) : own}
          onChange={(next) => onChange(translations.with(index, next))}
        />
      </FormContext>
    </div>
  );
}

/** The value that stands in for a missing one. It stays in view afterwards, as the text to translate from. */
function fallbackHint({ all }: Translations, language: Language, context: FieldContext) {
  const source = fallbacksOf(language).find((locale) => !isEmpty(all[locale], context));
  if (source === undefined) return undefined;
  const name = language.locales[source]?.name;
  const untranslated = isEmpty(all[language.index], context);
  if (holdsObjects(context.field) || context.field.target) {
    return untranslated ? `Not translated, so readers get the value in ${name}.` : undefined;
  }
  const texts = elementsOf(all[source], context).map((element) => valueText(element, context));
  return `${untranslated ? 'Not translated. ' : ''}${name}: “${texts.join(', ')}”`;
}
