import { Input, VisuallyHidden } from '@mantine/core';
import { type FieldProps, labelOf } from '@platform-cms/react';
import { t } from '../i18n/t';
import classes from './FieldFrame.module.css';
import { errorLines, useDescription } from './notes';

/** The label, error and description around an editor that is more than one input. */
export function FieldFrame({ withItemErrors, ...props }: FieldProps & { withItemErrors?: boolean }) {
  const { field, state, children } = props;
  const notesId = `${field.id}-notes`;
  const error = errorLines(withItemErrors ? [...state.errors, ...state.itemErrors] : state.errors);
  const description = useDescription(props);
  const label = labelOf(field, state);

  return (
    <fieldset id={field.id} tabIndex={-1} aria-describedby={notesId} className={classes.frame}>
      {state.look.labelHidden ? (
        <VisuallyHidden component="legend">{label}</VisuallyHidden>
      ) : (
        <legend className={classes.label}>
          {label}
          {state.required && (
            <span className={classes.required} aria-hidden>
              {' *'}
            </span>
          )}
        </legend>
      )}
      <div className={classes.content}>{children}</div>
      <div id={notesId}>
        {error && <Input.Error mt={5}>{error}</Input.Error>}
        {description && <Input.Description mt={5}>{description}</Input.Description>}
      </div>
    </fieldset>
  );
}

/** Stands in for an editor that is missing or has crashed. */
export function NoEditor(props: FieldProps) {
  return (
    <FieldFrame {...props}>
      <Input.Description size="md">{t('This field cannot be edited here. Saving keeps its value.')}</Input.Description>
    </FieldFrame>
  );
}
