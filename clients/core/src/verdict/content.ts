import type { FieldDefinition, ObjectForm } from '../definition';
import { isRecord, own } from '../logic/values';
import type { Node } from './Node';

/** What a node holds. With neither `items` nor `members` it is `plain`: a plain value, or null, or one of a wrong shape. */
export interface Content {
  plain?: unknown;
  items?: Node[];
  members?: Map<string, Node>;
  /** Absent for a block whose type is no longer installed. */
  form?: ObjectForm;
  blockType?: string;
  /** The names that were given but are no fields. */
  strays?: string[];
}

export function newKey(bytes = 6) {
  // Not randomUUID, which browsers withhold from pages served over plain HTTP.
  return Array.from(crypto.getRandomValues(new Uint8Array(bytes)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );
}

/** Reads data into a node's content. The nodes of `previous` are filled and kept wherever they match. */
export function contentOf(node: Node, given: unknown, previous?: Content): Content {
  const data = withDefault(node, given);
  if (node.isList) {
    if (data === null || node.field.via) return { items: [] };
    // As in GraphQL, a single value stands for a list of one.
    return { items: itemsOf(node, Array.isArray(data) ? data : [data], previous?.items ?? []) };
  }
  // New data has no stored password for `true` to stand for.
  if (data === true && node.field.type === 'password' && node.environment.mode === 'judging') return { plain: null };
  return (node.isObject && isRecord(data) && objectOf(node, data, previous)) || { plain: data };
}

function withDefault({ field, isItem, isList, environment }: Node, given: unknown) {
  const takesDefault = !isItem && (given === undefined || (given === null && field.notNull));
  const data = (takesDefault ? field.default : given) ?? null;
  // A box that must have an answer shows "no" from the start, so that is its value.
  const isBox = field.scalar === 'Boolean' && !isList && (isItem || field.required) && field.renderer !== 'radio';
  return given === undefined && isBox && environment.mode === 'editing' ? (data ?? false) : data;
}

const keyOf = (item: unknown) => (isRecord(item) && typeof item._key === 'string' ? item._key : undefined);

/** Items are matched by `_key`, and those without one by position. */
function itemsOf(list: Node, data: unknown[], previous: Node[]) {
  const byKey = new Map(previous.map((item) => [item.key, item]));
  const givenKeys = new Set(data.map(keyOf));
  const taken = new Set<string>();
  return data.map((entry, index) => {
    const atPosition = previous[index]?.key;
    const wanted = keyOf(entry) ?? (givenKeys.has(atPosition) ? undefined : atPosition);
    const key = wanted === undefined || taken.has(wanted) ? newKey() : wanted;
    taken.add(key);
    return byKey.get(key)?.fill(entry) ?? list.newItem(entry, key);
  });
}

function objectOf(node: Node, data: Record<string, unknown>, previous?: Content): Content | undefined {
  const { definition, mode } = node.environment;
  const { object, blocks } = node.field;
  if (!node.parent) return membersOf(node, definition, data, previous);
  if (object) return membersOf(node, definition.objects[object], data, previous);

  const allowed = (blocks ?? []).flatMap((name) => definition.objects[name] ?? []);
  if (mode !== 'judging' && typeof data._type === 'string') {
    const form = allowed.find(({ name }) => name === data._type);
    return { ...membersOf(node, form, data, previous), blockType: data._type };
  }
  const [chosen, another] = Object.keys(data).filter((name) => name !== '_key' && data[name] !== null);
  const form = allowed.find(({ inputName }) => inputName === chosen);
  const values = data[chosen ?? ''];
  if (!form || another || !isRecord(values)) return undefined;
  return { ...membersOf(node, form, values, previous), blockType: form.name };
}

function membersOf(node: Node, form: ObjectForm | undefined, data: Record<string, unknown>, previous?: Content) {
  const kept = previous?.form === form ? previous?.members : undefined;
  const nodeFor = (field: FieldDefinition) => {
    const given = own(data, field.name);
    return kept?.get(field.name)?.fill(given) ?? node.newMember(given, field, form);
  };
  const members = new Map(form?.fields.map((field) => [field.name, nodeFor(field)]));
  const names = node.environment.mode === 'judging' ? Object.keys(data) : [];
  return { form, members, strays: names.filter((name) => !members.has(name) && name !== '_key') };
}
