import { batch, computed } from '@preact/signals-core';
import type { Json } from '../definition';
import { toJson } from '../logic/values';
import type { Node } from '../verdict/Node';
import { blocks, toError } from '../verdict/problems';
import { stable } from '../verdict/signals';
import { enteredIn } from './data';
import { focusFirstOf } from './focus';
import type { LiveField } from './LiveField';
import { createOptionsStore } from './optionsStore';
import { readable } from './readable';
import type { FieldState, FieldStore, OptionsStore } from './types';
import { setText, shownText, takeInput } from './typing';

export const shownAt = ({ feedback, node }: LiveField) =>
  feedback.shown.value.map((problem) => toError(problem, node.path.value));

function stateOf(field: LiveField) {
  const { node, counts, appearance } = field;
  const isPlain = !(node.field.object ?? node.field.blocks);
  const shown = stable(() => shownAt(field));
  const errors = stable(() => shown.value.filter(blocks));
  const warnings = stable(() => shown.value.filter(({ warning }) => warning));
  const itemErrors = stable(() => (isPlain ? field.children.value.flatMap(shownAt).filter(blocks) : []));
  const children = computed(() => field.children.value.map((child) => child.store));
  const layout = computed(() => field.layout.value.map((part) => part.store));
  const limits = stable(() => {
    const fixed = node.checks.value.flatMap(({ rule }) => (rule.value === undefined || rule.warning ? [] : [rule]));
    return Object.fromEntries(fixed.map((rule) => [rule.keyword, rule.value ?? null]));
  });
  const value = computed((): Json => {
    if (!isPlain) return null;
    // Unlike a rule, a control still needs the other items when one cannot be read.
    return toJson(node.isList ? node.children.value.map((item) => item.value.value) : node.value.value);
  });

  return stable(
    (): FieldState => ({
      path: node.path.value,
      look: appearance.look.value,
      tone: appearance.adjustment.value.tone ?? 'neutral',
      value: value.value,
      text: shownText(field),
      visible: appearance.visible.value,
      disabled: appearance.disabled.value,
      computed: Boolean(node.forced.value),
      readOnly:
        node.environment.mode === 'reading' ||
        field.lineage.some(({ node }) => node.field.readOnly || node.forced.value),
      required: node.required.value,
      dirty: counts.dirty.value > 0,
      touched: counts.touched.value > 0,
      checking: field.check.checking.value,
      invalid: counts.invalid.value > 0,
      errors: errors.value,
      warnings: warnings.value,
      itemErrors: itemErrors.value,
      limits: limits.value,
      children: children.value,
      present: !node.isObject || Boolean(node.content.value.members),
      object: node.content.value.form,
      layout: layout.value,
    }),
  );
}

/** Rearranging a list is complete in itself, so it counts as leaving the field too. */
function rearrange(list: LiveField, change: (items: Node[]) => Node[]) {
  const { node, form } = list;
  if (!node.isList) throw new Error(`${node.path.value} is not a list.`);
  form.edit(list, () => {
    node.entered.value = { items: change(node.entered.value.items ?? []) };
  });
  form.happen(list, 'blur');
}

function remove(field: LiveField) {
  const { node, parent, form } = field;
  if (node.isItem && parent) {
    const index = Number(node.step.value);
    const without = (items: Node[]) => items.filter((item) => item !== node);
    rearrange(parent, without);
    return () => rearrange(parent, (items) => without(items).toSpliced(index, 0, node));
  }
  const content = node.entered.value;
  form.edit(field, () => node.fill(null));
  return () =>
    form.edit(field, () => {
      node.entered.value = content;
    });
}

export function createFieldStore(field: LiveField): FieldStore {
  const { node, form } = field;
  let options: OptionsStore | undefined;

  return {
    ...readable(stateOf(field), form.wake),
    id: field.id,
    key: node.key,
    definition: node.field,
    isList: node.isList,
    isItem: node.isItem,
    parent: field.parent?.store,
    get options() {
      options ??= createOptionsStore(field);
      return options;
    },
    find: (path) => field.find(path)?.store,
    entered: () => enteredIn(node),
    setValue: (value) =>
      form.edit(field, () => {
        field.typed.value = undefined;
        node.fill(value);
        // What was wrong with a replaced object or list says nothing about the new one.
        for (const inner of field.all()) inner.feedback.clearPlaced();
      }),
    setText: (text) => setText(field, text),
    input: (control, isComposing) => takeInput(field, control, isComposing),
    focused: () => form.announce(field, 'focus'),
    blurred() {
      // The value is now written out in full, which shows how the text was read. JSON keeps its own line breaks.
      if (node.field.scalar !== 'JSON') field.typed.value = undefined;
      form.happen(field, 'blur');
    },
    show() {
      batch(() => {
        for (const { layout } of field.lineage) layout.value.some((part) => part.leadTo(field));
      });
      const ids = field.lineage.map(({ id }) => id);
      focusFirstOf(ids, Boolean(node.parent));
    },
    insert(value = node.field.object ? {} : undefined, index = Number.POSITIVE_INFINITY) {
      const item = node.newItem(value);
      rearrange(field, (items) => items.toSpliced(index, 0, item));
      return form.fieldOf(item).store;
    },
    move(from, to) {
      const items = node.children.value;
      const moved = items[from];
      if (moved && items[to]) rearrange(field, () => items.toSpliced(from, 1).toSpliced(to, 0, moved));
    },
    remove: () => remove(field),
  };
}
