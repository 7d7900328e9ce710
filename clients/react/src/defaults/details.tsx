import { writeValue } from '@platform-cms/core';
import { labelOf } from '../controls';
import { Field } from '../Field';
import { useStore } from '../hooks';
import type { CellProps, FieldProps } from '../renderers';

function Detail({ field, state, children }: FieldProps) {
  return (
    <dl>
      <dt>{labelOf(field, state)}</dt>
      <dd>{children || '–'}</dd>
    </dl>
  );
}

export function TextDetail(props: FieldProps) {
  const { form, field, state } = props;
  const { currency } = field.definition;
  const { prefix, suffix = currency } = state.look;
  const plain = writeValue(state.value, field.definition, { ...form.definition, format: form.format });
  const text = plain && [prefix, plain, suffix].filter(Boolean).join(' ');
  return <Detail {...props}>{text}</Detail>;
}

export function ChoiceDetail(props: FieldProps) {
  const { chosen } = useStore(props.field.options);
  return <Detail {...props}>{chosen.map(({ label }) => label).join(', ')}</Detail>;
}

/** An item's label names its type, which a single block's does not. */
export function ObjectDetail(props: FieldProps) {
  const { form, field, state, children } = props;
  if (!field.definition.blocks || !state.present) return <Detail {...props} />;
  return (
    <Detail {...props}>
      {state.object ? !field.isItem && state.object.label : form.say('ui.unsupported')}
      {children}
    </Detail>
  );
}

export function RowsDetail(props: FieldProps) {
  const { children: items } = props.state;
  return <Detail {...props}>{items.length > 0 && items.map((item) => <Field key={item.key} field={item} />)}</Detail>;
}

export function TextCell({ definition, field, value }: CellProps) {
  return writeValue(value, field, definition);
}
