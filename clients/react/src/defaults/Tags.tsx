import type { FieldStore } from '@platform-cms/core';
import { type KeyboardEvent, useState } from 'react';
import { controlProps } from '../controls';
import { Action, Shell } from '../Field';
import { useStore } from '../hooks';
import type { FieldProps } from '../renderers';

export function Tags(props: FieldProps) {
  const { field, state } = props;
  const [text, setText] = useState('');
  const control = controlProps(field, state);

  function add() {
    if (text.trim()) field.insert().setText(text.trim());
    setText('');
  }

  function addOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter' || !text || event.nativeEvent.isComposing) return;
    event.preventDefault();
    add();
    field.blurred();
  }

  return (
    <Shell {...props} state={{ ...state, errors: [...state.errors, ...state.itemErrors] }}>
      <input
        {...control}
        readOnly={state.readOnly}
        placeholder={state.look.placeholder}
        value={text}
        onChange={(event) => setText(event.currentTarget.value)}
        onKeyDown={addOnEnter}
        onBlur={() => {
          add();
          control.onBlur();
        }}
      />
      {state.children.length > 0 && (
        <ul>
          {state.children.map((item) => (
            <Tag key={item.key} {...props} item={item} />
          ))}
        </ul>
      )}
    </Shell>
  );
}

function Tag({ form, field, item }: FieldProps & { item: FieldStore }) {
  const { text, disabled, readOnly } = useStore(item);

  function remove() {
    item.remove();
    field.show();
  }

  return (
    <li>
      {text}{' '}
      {!disabled && !readOnly && (
        <Action type="button" aria-label={form.say('ui.removeNamed', { label: text })} onClick={remove}>
          {form.say('ui.remove')}
        </Action>
      )}
    </li>
  );
}
