import type { CSSProperties } from 'react';
import { labelOf, notesId } from '../controls';
import type { ActionProps, FieldProps, NoticeProps, ShellProps } from '../renderers';

export const visuallyHidden: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};

export function DefaultWrapper({ field, state, children }: FieldProps) {
  const { width } = state.look;
  const style = width && !field.isItem ? { width: `${width}%` } : undefined;
  return (
    <div
      data-field={state.path}
      data-type={field.definition.type}
      data-invalid={state.invalid || undefined}
      data-tone={state.tone === 'neutral' ? undefined : state.tone}
      style={style}
    >
      {children}
    </div>
  );
}

function Notes({ form, field, state }: FieldProps) {
  // An item has its list's look, and the list says all that once.
  const { description, help } = field.isItem ? { description: undefined, help: undefined } : state.look;
  return (
    <div id={notesId(field)}>
      {description && <p data-part="description">{description}</p>}
      {help && <p data-part="help">{help}</p>}
      <div aria-live="polite">
        {state.checking && <p data-part="checking">{form.say('ui.checking')}</p>}
        {[...state.errors, ...state.warnings].map(({ path, code, message, warning }) => (
          <p key={path + code + message} data-part={warning ? 'warning' : 'error'}>
            {message}
          </p>
        ))}
      </div>
    </div>
  );
}

export function DefaultShell({ group, children, ...props }: ShellProps) {
  const { field, state } = props;
  const { labelHidden, prefix, suffix } = state.look;
  const style = labelHidden ? visuallyHidden : undefined;
  const label = (
    <>
      {labelOf(field, state)}
      {state.required && <span aria-hidden> *</span>}
    </>
  );

  if (group) {
    return (
      <fieldset id={field.id} tabIndex={-1} aria-describedby={notesId(field)}>
        <legend style={style}>{label}</legend>
        {children}
        <Notes {...props} />
      </fieldset>
    );
  }
  const unit = suffix ?? field.definition.currency;
  return (
    <>
      <label htmlFor={field.id} style={style}>
        {label}
      </label>
      <div data-part="control">
        {prefix && <span data-part="prefix">{prefix}</span>}
        {children}
        {unit && <span data-part="suffix">{unit}</span>}
      </div>
      <Notes {...props} />
    </>
  );
}

export function DefaultAction({ primary, busy, disabled, onClick, ...button }: ActionProps) {
  // A button that is really disabled would drop the keyboard's focus.
  return (
    <button
      {...button}
      aria-busy={busy || undefined}
      aria-disabled={disabled || undefined}
      data-primary={primary}
      onClick={disabled ? undefined : onClick}
    />
  );
}

export function DefaultNotice({ tone, children }: NoticeProps) {
  return <p role={tone === 'error' ? 'alert' : 'status'}>{children}</p>;
}
