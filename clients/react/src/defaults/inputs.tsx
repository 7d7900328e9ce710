import type { ComponentProps } from 'react';
import { controlProps, textProps } from '../controls';
import { Shell } from '../Field';
import type { FieldProps } from '../renderers';

type Attributes = ComponentProps<'input'>;

export function inputWith(attributesOf: Attributes | ((props: FieldProps) => Attributes)) {
  return function Input(props: FieldProps) {
    const { field, state } = props;
    const attributes = typeof attributesOf === 'function' ? attributesOf(props) : attributesOf;
    return (
      <Shell {...props}>
        <input
          {...attributes}
          {...textProps(field, state)}
          placeholder={state.look.placeholder ?? attributes.placeholder}
        />
      </Shell>
    );
  };
}

export const NumberInput = inputWith(({ state: { limits } }) => ({
  // The keypads for numbers have no minus sign on some phones.
  inputMode: Number(String(limits.minimum ?? limits.exclusiveMinimum)) >= 0 ? 'decimal' : 'text',
  autoComplete: 'off',
}));

export const DateInput = inputWith(({ form }) => ({ placeholder: form.datePlaceholder }));

export const PasswordInput = inputWith(({ form, state }) => ({
  type: 'password',
  autoComplete: 'new-password',
  placeholder: state.value === true ? form.say('ui.stored') : undefined,
}));

export function TextArea(props: FieldProps) {
  const { field, state } = props;
  return (
    <Shell {...props}>
      <textarea {...textProps(field, state)} rows={state.look.rows ?? 3} />
    </Shell>
  );
}

export function Checkbox(props: FieldProps) {
  const { field, state } = props;
  return (
    <Shell {...props}>
      <input
        {...controlProps(field, state)}
        type="checkbox"
        role={state.look.renderer === 'toggle' ? 'switch' : undefined}
        disabled={state.disabled || state.readOnly}
        checked={state.value === true}
        onChange={(event) => field.setValue(event.currentTarget.checked)}
      />
    </Shell>
  );
}

export function Unsupported(props: FieldProps) {
  return (
    <Shell {...props} group>
      <p>{props.form.say('ui.unsupported')}</p>
    </Shell>
  );
}
