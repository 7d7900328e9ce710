import type { Reaction } from '../definition';
import { run } from '../logic/run';
import { areEqual, isTruthy, toJson, type Value } from '../logic/values';
import type { Node } from '../verdict/Node';
import { patternOf, scopeOf } from '../verdict/rules';
import type { LiveField } from './LiveField';

/** The fields at a path. `*` is the row that `origin` is in, or every row of a list that it is not in. */
export function fieldsAt(start: LiveField, path: string, origin: LiveField[] = []): LiveField[] {
  let fields = [start];
  for (const step of path ? path.split('.') : []) {
    fields = fields.flatMap((field) => {
      if (step !== '*') return field.find(step) ?? [];
      const rows = field.children.value;
      return rows.find((row) => origin.includes(row)) ?? rows;
    });
  }
  return fields;
}

function enter(target: LiveField, value: Value) {
  const { node, before, store } = target;
  // The server refuses a change to a field that is disabled both before and after it.
  const isLocked = store.get().readOnly || (!node.enabled.value && !before.value.enabled);
  // Entering the same value again would replace text that is still being typed.
  const isThere = node.visible.value && node.readable.value && areEqual(node.value.value, value);
  if (!isLocked && !isThere) store.setValue(toJson(value));
}

/** Runs the reactions to an event: those of the field's own object first, then those of each enclosing one. */
export function react(field: LiveField, event: Reaction['on']) {
  const { lineage } = field;
  const steps: Node[] = [];
  for (const declarer of lineage) {
    const { node } = declarer;
    for (const { on, source, target, when, value, adjust } of node.content.value.form?.reactions ?? []) {
      if (on !== event || (source && !`${patternOf(steps)}.`.startsWith(`${source}.`))) continue;
      const scope = scopeOf(node, steps);
      if (when !== undefined && !isTruthy(run(when, scope))) continue;
      for (const found of fieldsAt(declarer, target, lineage)) {
        if (value !== undefined) enter(found, run(value, scope));
        if (adjust) found.appearance.adjust(adjust);
      }
    }
    steps.unshift(node);
  }
}
