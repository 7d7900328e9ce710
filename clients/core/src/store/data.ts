import type { Json } from '../definition';
import { areEqual, fromJson, toJson } from '../logic/values';
import { UnreadableText } from '../text/UnreadableText';
import type { Node } from '../verdict/Node';
import type { LiveField } from './LiveField';

/** What was entered, in a shape that fills a node again. */
export function enteredIn(node: Node): unknown {
  const { plain, items, members, blockType } = node.entered.value;
  if (!members) return items ? items.map(enteredIn) : plain;
  const values = Object.fromEntries([...members].map(([name, member]) => [name, enteredIn(member)]));
  return { ...(node.isItem && { _key: node.key }), ...(blockType && { _type: blockType }), ...values };
}

/** A default may be the time or a new id, so the server would take the one that it gave earlier for a change. */
function isLockedDefault({ node, counts }: LiveField) {
  if (node.field.default === undefined || node.enabled.value || counts.dirty.value > 0) return false;
  return areEqual(fromJson(enteredIn(node)), fromJson(node.field.default));
}

function isSent(field: LiveField) {
  const { node } = field;
  const isStoredPassword = node.field.type === 'password' && node.value.value === true;
  const isWritable = !node.forced.value && !node.field.readOnly && !node.field.via;
  return node.visible.value && isWritable && !isStoredPassword && !isLockedDefault(field);
}

export const sentMembers = (field: LiveField): Record<string, Json> =>
  Object.fromEntries(field.children.value.filter(isSent).map((member) => [member.node.key, sentValue(member)]));

/** Every item is sent, since leaving one out would shift the positions in the server's errors. */
function sentValue(field: LiveField): Json {
  const { node } = field;
  const { plain, items, members, form, blockType } = node.content.value;
  if (items) return field.children.value.map(sentValue);
  if (members) {
    // The key alone, or `{}` for a single block, tells the server to keep a block as it is stored.
    const values = blockType ? form && { [form.inputName]: sentMembers(field) } : sentMembers(field);
    return { ...(node.isItem && { _key: node.key }), ...values };
  }
  // The server would read such text by its own conventions, and perhaps as another number.
  if (plain instanceof UnreadableText) return null;
  return node.visible.value && node.readable.value ? toJson(node.value.value) : (plain as Json);
}

/** One member for each plain value and empty list, under its path. A block's `_type` is one of them. */
export function flatMembers(field: LiveField): [path: string, value: Json][] {
  const path = field.node.path.value;
  const { items, members, blockType } = field.node.content.value;
  if (!members && !items?.length) return [[path, sentValue(field)]];
  const nested = field.children.value.filter((child) => child.node.isItem || isSent(child)).flatMap(flatMembers);
  return blockType ? [[`${path}._type`, blockType], ...nested] : nested;
}
