import type { FieldState, FieldStore } from '@platform-cms/core';
import type { ChangeEvent, KeyboardEvent } from 'react';

/**
 * An error that appeared while a button is held down would move that button, and the click would miss it. The action
 * still comes before the click's own, which may send a value that a field event enters.
 */
function afterPress(action: () => void) {
  if (!document.querySelector(':active')) return action();
  const waiting = new AbortController();
  const options = { capture: true, signal: waiting.signal };
  const finish = () => {
    if (waiting.signal.aborted) return;
    waiting.abort();
    action();
  };
  document.addEventListener('click', finish, options);
  for (const type of ['pointerup', 'pointercancel', 'keydown', 'keyup']) {
    document.addEventListener(type, () => setTimeout(finish), options);
  }
}

/** The id of the element that holds a field's description, help and errors. */
export const notesId = (field: FieldStore) => `${field.id}-notes`;

/** What any control needs, ready to be spread on it. */
export const controlProps = (field: FieldStore, state: FieldState) => ({
  id: field.id,
  name: state.path,
  disabled: state.disabled,
  'aria-describedby': notesId(field),
  'aria-invalid': state.errors.length + state.itemErrors.length > 0 || undefined,
  'aria-required': state.required || undefined,
  onFocus: field.focused,
  onBlur: () => afterPress(field.blurred),
});

/** What an `input` or `textarea` needs to edit a field as text. */
export const textProps = (field: FieldStore, state: FieldState) => ({
  ...controlProps(field, state),
  readOnly: state.readOnly,
  placeholder: state.look.placeholder,
  value: state.text,
  onChange({ currentTarget, nativeEvent }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) {
    field.input(currentTarget, nativeEvent instanceof InputEvent && nativeEvent.isComposing);
  },
  onKeyUp({ currentTarget }: KeyboardEvent<HTMLInputElement | HTMLTextAreaElement>) {
    // A time input fires no change event while it is half typed, or when its last part is deleted.
    const isClock = currentTarget.type === 'time' || currentTarget.type === 'datetime-local';
    if (isClock && currentTarget.value === '' && !state.readOnly) field.input(currentTarget);
  },
});

/** A field's label. An item's is its type's or its list's, and its number. */
export function labelOf(field: FieldStore, state: FieldState) {
  if (!field.isItem) return state.look.label;
  return `${state.object?.label ?? state.look.label} ${Number(state.path.split('.').at(-1)) + 1}`;
}
