import { keywordNamed } from '../checks/keywords';
import type { Timing } from '../definition';
import type { FieldError } from '../errors';
import { Decimal } from '../logic/Decimal';
import { areEqual, fromJson, isEmpty, type Members, mapMembers, toJson, type Value } from '../logic/values';
import { readNumber } from '../text/reading';
import { UnreadableText } from '../text/UnreadableText';
import type { Word } from '../text/words';
import type { Node } from './Node';
import { attempt, type BoundRule } from './rules';
import { numberScalars } from './scalars';

/** An error or warning that does not know its path, since a row takes its problems along when it moves. */
export interface Problem extends Omit<FieldError, 'path'> {
  on?: Timing[];
}

export function problemAt(node: Node, code: string, key: string, data: Members = {}): Problem {
  const message = node.environment.say(key, { label: node.look.value.label, ...data });
  return { code, message, data: mapMembers(data, toJson), warning: false };
}

export const toError = ({ on: _, ...problem }: Problem, path: string): FieldError => ({ path, ...problem });

export const blocks = (problem: Pick<Problem, 'warning'>) => !problem.warning;

export const isInUnreadableList = ({ parent }: Node): boolean =>
  parent !== undefined && (!parent.readable.value || isInUnreadableList(parent));

export function problemsOf(node: Node): Problem[] {
  if (node.environment.mode === 'reading' || node.isOutOfScope || !node.visible.value) return [];
  // In a list, the error is at the item that cannot be read.
  const entered = node.entered.value;
  if (!node.canHold(entered)) return entered.items ? [] : [typeProblem(node)];
  if (isInUnreadableList(node)) return [];

  if (node.hasOverflowed) return [problemAt(node, 'overflow', 'overflow')];

  const value = node.value.value;
  // An item is there because someone gave it, so even an empty text is checked.
  const lacksValue = !node.isItem && isEmpty(value);
  if (lacksValue && node.mayStayEmpty) return [];
  const failed = node.checks.value
    .filter(
      ({ rule }) => !lacksValue || (keywordNamed(rule.keyword).judgesEmpty && (node.enabled.value || rule.always)),
    )
    .flatMap((check) => failureOf(node, check, value) ?? []);
  const missing = failed.find((problem) => problem.code === 'required' && blocks(problem));
  if (missing) return [missing];
  if (!lacksValue && !isOffered(node, value)) failed.push(problemAt(node, 'option', 'option'));
  // Each code is reported once, and an error takes the place of a warning.
  const ranked = [...failed.filter(blocks), ...failed];
  return failed.filter((problem) => ranked.find(({ code }) => code === problem.code) === problem);
}

function failureOf(node: Node, check: BoundRule<'check'>, value: Value): Problem | undefined {
  const { rule, run } = check;
  const keyword = keywordNamed(rule.keyword);
  const manner = { warning: rule.warning ?? false, on: rule.on };
  const { result: argument, overflowed } =
    rule.logic === undefined ? { result: fromJson(rule.value), overflowed: false } : attempt(check, rule.logic, value);
  if (overflowed) return { ...problemAt(node, 'overflow', 'overflow'), ...manner };
  if (keyword.holds(value, argument)) return undefined;

  const data = { ...keyword.data?.(value, argument), ...mapMembers(rule.data ?? {}, (logic) => run(logic, value)) };
  return { ...problemAt(node, rule.code, rule.message, data), ...manner };
}

function isOffered(node: Node, value: Value) {
  const { options } = node.look.value;
  if (!options || node.isList) return true;
  return options.some((option) => !option.disabled && areEqual(fromJson(option.value), value));
}

const adviceByScalar: Record<string, Word> = {
  Int: 'type.integer',
  Long: 'type.integer',
  Decimal: 'type.number',
  Float: 'type.number',
  Date: 'type.date',
  Time: 'type.time',
  DateTime: 'type.dateTime',
  JSON: 'type.json',
};

function adviceFor(node: Node): Word {
  const { plain } = node.entered.value;
  const { scalar = '' } = node.field;
  if (plain === null) return 'type.empty';
  if (node.isObject) return 'type.other';
  const advice = adviceByScalar[scalar] ?? 'type.other';
  const digits =
    numberScalars.includes(scalar) &&
    plain instanceof UnreadableText &&
    readNumber(plain.text, node.environment.format);
  return digits && (advice === 'type.number' || !digits.includes('.')) ? 'type.size' : advice;
}

function typeProblem(node: Node): Problem {
  const examples = { number: new Decimal(125, -1), date: '2024-03-25' };
  return { ...problemAt(node, 'type', adviceFor(node), examples), data: {} };
}
