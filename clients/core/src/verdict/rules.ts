import type { Effects, Json, ObjectForm, Rule } from '../definition';
import type { Scope } from '../logic/operator';
import { run } from '../logic/run';
import { isTruthy, type Value } from '../logic/values';
import type { Node } from './Node';

/** A rule, as it applies to one field. */
export interface BoundRule<Effect extends keyof Effects = keyof Effects> {
  rule: Rule<Effect>;
  run: (logic: Json | undefined, value?: Value, onOverflow?: () => void) => Value;
}

const byTarget = new WeakMap<ObjectForm, Map<string, Rule[]>>();

function rulesAt(form: ObjectForm, target: string) {
  let index = byTarget.get(form);
  if (!index) {
    index = new Map();
    for (const rule of form.rules) index.set(rule.target, [...(index.get(rule.target) ?? []), rule]);
    byTarget.set(form, index);
  }
  return index.get(target) ?? [];
}

/** The path through these nodes as a rule names it. */
export const patternOf = (steps: Node[]) => steps.map((step) => (step.isItem ? '*' : step.key)).join('.');

/** `steps` are the nodes from just below the declaring object down to the target. */
export function scopeOf(declarer: Node, steps: Node[] = [], value?: Value, onOverflow?: () => void): Scope {
  return {
    get root() {
      return declarer.members.value;
    },
    context: () => declarer.environment.context.value,
    positionAt: (depth) => steps[depth]?.step.value,
    value,
    onOverflow,
  };
}

/** The rules of the object's own type, if the node holds one, and then those of each enclosing object, outward. */
export function rulesOf(node: Node, ownForm: ObjectForm | undefined): BoundRule[] {
  function from(declarer: Node, form: ObjectForm | undefined, steps: Node[]): BoundRule[] {
    const target = patternOf(steps);
    const bound = (form ? rulesAt(form, target) : []).map(
      (rule): BoundRule => ({
        rule,
        run: (logic, value, onOverflow) => run(logic, scopeOf(declarer, steps, value, onOverflow)),
      }),
    );
    return declarer.parent ? [...bound, ...from(declarer.parent, declarer.owner, [declarer, ...steps])] : bound;
  }
  return from(node, ownForm, []);
}

/** Runs an expression whose overflow must not pass for a missing value. */
export function attempt({ run }: Pick<BoundRule, 'run'>, logic: Json, value?: Value) {
  let overflowed = false;
  const result = run(logic, value, () => {
    overflowed = true;
  });
  return { result, overflowed };
}

export const isActive = ({ rule, run }: BoundRule) => rule.when === undefined || isTruthy(run(rule.when));
