import { fromText, textOf } from '../text/fieldText';
import { UnreadableText } from '../text/UnreadableText';
import type { LiveField } from './LiveField';
import type { TextControl } from './types';

const letterOrDigit = /[\p{L}\p{N}]/u;

export function shownText({ node, typed }: LiveField): string {
  if (node.isList || node.isObject) return '';
  const { plain } = node.content.value;
  if (typed.value && typed.value.plain === plain && !node.forced.value) return typed.value.text;
  if (plain instanceof UnreadableText) return plain.text;
  return node.readable.value ? textOf(node.value.value, node.field, node.environment.format) : String(plain ?? '');
}

export function setText(field: LiveField, text: string) {
  const { node } = field;
  // Emptying the input again must not delete a password that is stored.
  const keepsPassword = !text && node.field.type === 'password' && field.before.value.entered === true;
  const plain = keepsPassword || fromText(text, node.field, node.environment.format);
  field.form.edit(field, () => {
    field.typed.value = { text, plain };
    node.entered.value = { plain };
  });
}

export function takeInput(field: LiveField, control: TextControl, isComposing = false) {
  // Browsers report a half-typed date or time as empty, which must not pass for clearing it.
  if (control.validity?.badInput) {
    field.form.edit(field, () => field.node.fill(new UnreadableText('')));
    return;
  }
  if (control.value === '' && field.node.entered.value.plain === null && !field.typed.value?.text) return;
  const { value: text, selectionStart: caret } = control;
  const formatted = isComposing ? text : formatWhileTyping(field, text, caret ?? text.length);
  if (formatted !== text) {
    control.value = formatted;
    const position = caretIn(formatted, text, caret ?? text.length);
    if (caret !== null) control.setSelectionRange(position, position);
  }
  setText(field, formatted);
}

/**
 * Leaves the text alone when formatting would undo the key that was just pressed: a deletion, or a space or mark that it
 * drops. The value is formatted all the same, and the text follows with the next letter or on leaving the field.
 */
function formatWhileTyping(field: LiveField, text: string, caret: number) {
  const { node } = field;
  const before = shownText(field);
  const isDeletion =
    text.length < before.length && before.startsWith(text.slice(0, caret)) && before.endsWith(text.slice(caret));
  if (node.field.scalar !== 'String' || !text || isDeletion) return text;
  const formatted = String(node.reformat(text) ?? '');
  const dropsMark = formatted.length < text.length && !letterOrDigit.test(text.charAt(caret - 1));
  return dropsMark ? text : formatted;
}

/** The place that has as many letters and digits after it as the caret had. */
function caretIn(formatted: string, typed: string, caret: number) {
  if (formatted.toLowerCase() === typed.toLowerCase()) return caret;
  let remaining = typed
    .slice(caret)
    .split('')
    .filter((unit) => letterOrDigit.test(unit)).length;
  let position = formatted.length;
  while (position > 0 && remaining > 0) {
    position--;
    if (letterOrDigit.test(formatted.charAt(position))) remaining--;
  }
  return position;
}
