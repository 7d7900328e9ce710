import { Decimal } from './Decimal';
import type { LazyOperator, Operator } from './operator';
import { areEqual, compareTexts, isTruthy, toNumber, type Value } from './values';

const choose: LazyOperator = (operands, scope, run) => {
  for (let index = 0; index + 1 < operands.length; index += 2) {
    if (isTruthy(run(operands[index], scope))) return run(operands[index + 1], scope);
  }
  return operands.length % 2 === 1 ? run(operands.at(-1), scope) : null;
};

/** Gives the last operand when none stops it. */
function firstThat(stops: (value: Value) => boolean): LazyOperator {
  return (operands, scope, run) => {
    let value: Value = null;
    for (const operand of operands) {
      value = run(operand, scope);
      if (stops(value)) break;
    }
    return value;
  };
}

const quantity = (value: Value) => (typeof value === 'boolean' ? new Decimal(Number(value)) : toNumber(value));

/** NaN when they have no order, which makes every comparison false. */
function compare(left: Value, right: Value) {
  if (typeof left === 'string' && typeof right === 'string') return compareTexts(left, right);
  const first = quantity(left);
  const second = quantity(right);
  return first && second ? first.compare(second) : Number.NaN;
}

const areAlike = (left: Value, right: Value) => areEqual(left, right) || compare(left, right) === 0;

function ofPair(holds: (left: Value, right: Value) => boolean): Operator {
  return ([left = null, right, ...rest]) => right !== undefined && rest.length === 0 && holds(left, right);
}

function inOrder(holds: (order: number) => boolean): Operator {
  return (values) =>
    values.length > 1 && values.slice(1).every((value, index) => holds(compare(values[index] ?? null, value)));
}

export const choiceOperators: Record<string, LazyOperator> = {
  if: choose,
  '?:': choose,
  and: firstThat((value) => !isTruthy(value)),
  or: firstThat(isTruthy),
  '??': firstThat((value) => value !== null),
};

export const comparisonOperators: Record<string, Operator> = {
  '!': ([value = null]) => !isTruthy(value),
  '!!': ([value = null]) => isTruthy(value),
  '===': ofPair(areEqual),
  '!==': ofPair((left, right) => !areEqual(left, right)),
  '==': ofPair(areAlike),
  '!=': ofPair((left, right) => !areAlike(left, right)),
  '<': inOrder((order) => order < 0),
  '<=': inOrder((order) => order <= 0),
  '>': inOrder((order) => order > 0),
  '>=': inOrder((order) => order >= 0),
};
