import type { Json } from '../definition';
import { toJson } from '../logic/values';
import { UnreadableText } from '../text/UnreadableText';
import type { Node } from '../verdict/Node';

/** What was entered, in a shape that fills a node again. */
export function enteredIn(node: Node): unknown {
  const { plain, items, members, blockType } = node.entered.value;
  if (!members) return items ? items.map(enteredIn) : plain;
  const values = Object.fromEntries([...members].map(([name, member]) => [name, enteredIn(member)]));
  return { ...(node.isItem && { _key: node.key }), ...(blockType && { _type: blockType }), ...values };
}

function isSent(node: Node) {
  const isStoredPassword = node.field.type === 'password' && node.value.value === true;
  return node.visible.value && !node.forced.value && !node.field.readOnly && !node.field.via && !isStoredPassword;
}

export const sentMembers = (node: Node): Record<string, Json> =>
  Object.fromEntries(node.children.value.filter(isSent).map((member) => [member.key, sentValue(member)]));

/** Every item is sent, since leaving one out would shift the positions in the server's errors. */
function sentValue(node: Node): Json {
  const { plain, items, members, form, blockType } = node.content.value;
  if (items) return items.map(sentValue);
  if (members) {
    // The key alone tells the server to keep a block as it is stored.
    const values = blockType ? form && { [form.inputName]: sentMembers(node) } : sentMembers(node);
    return { ...(node.isItem && { _key: node.key }), ...values };
  }
  // The server would read such text by its own conventions, and perhaps as another number.
  if (plain instanceof UnreadableText) return null;
  return node.visible.value && node.readable.value ? toJson(node.value.value) : (plain as Json);
}

/** One member for each plain value and empty list, under its path. A block's `_type` is one of them. */
export function flatMembers(node: Node): [path: string, value: Json][] {
  const { items, members, blockType } = node.content.value;
  if (!members && !items?.length) return [[node.path.value, sentValue(node)]];
  const nested = node.children.value.filter((child) => child.isItem || isSent(child)).flatMap(flatMembers);
  return blockType ? [[`${node.path.value}._type`, blockType], ...nested] : nested;
}
