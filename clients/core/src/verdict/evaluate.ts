import type { FormDefinition, Json } from '../definition';
import type { FieldError } from '../errors';
import { toJson } from '../logic/values';
import { Environment, type EvaluationOptions } from './Environment';
import { Node } from './Node';
import { isInUnreadableList, problemAt, toError } from './problems';

/** What the `evaluateForm` query answers. */
export interface Evaluation {
  /** As rules see them. A password's is `true`. */
  values: Record<string, Json>;
  /** The outermost hidden paths. */
  hidden: string[];
  disabled: string[];
  required: string[];
  /** Warnings included. */
  errors: FieldError[];
}

/** Judges data, as mutations take it, without the checks that need a server. */
export function evaluate(definition: FormDefinition, data: object, options: EvaluationOptions = {}): Evaluation {
  return evaluationOf(Node.root(new Environment(definition, options, 'judging'), data));
}

export function evaluationOf(root: Node): Evaluation {
  const evaluation: Evaluation = { values: {}, hidden: [], disabled: [], required: [], errors: [] };

  function visit(node: Node) {
    const path = node.path.value;
    if (node.parent && !isInUnreadableList(node)) {
      if (!node.visible.value) evaluation.hidden.push(path);
      else if (!node.enabled.value) evaluation.disabled.push(path);
      if (node.required.value) evaluation.required.push(path);
    }
    if (!node.visible.value) return;
    evaluation.errors.push(...node.problems.value.map((problem) => toError(problem, path)));
    for (const name of node.content.value.strays ?? []) {
      evaluation.errors.push(toError(problemAt(node, 'unknown', 'unknown'), path ? `${path}.${name}` : name));
    }
    node.children.value.forEach(visit);
  }

  visit(root);
  return { ...evaluation, values: membersOf(root) };
}

function membersOf(node: Node): Record<string, Json> {
  const { blockType } = node.content.value;
  const members = Object.fromEntries(node.children.value.map((member) => [member.key, reportedValue(member)]));
  return blockType ? { _type: blockType, ...members } : members;
}

function reportedValue(node: Node): Json {
  const value = node.value.value;
  if (value === null) return null;
  if (node.isObject) return membersOf(node);
  if (node.isList) return node.visible.value && node.readable.value ? node.children.value.map(reportedValue) : [];
  return node.field.type === 'password' || toJson(value);
}
