import { Decimal } from './Decimal';
import type { LazyOperator, Operator, Scope } from './operator';
import { areEqual, distinct, isRecord, isTruthy, own, toText, type Value } from './values';

function member(value: Value, step: string): Value {
  if (Array.isArray(value)) return (/^\d+$/.test(step) ? value[Number(step)] : null) ?? null;
  return isRecord(value) ? (own(value, step) ?? null) : null;
}

function named(name: string, scope: Scope): Value {
  if (name === '$') return scope.root;
  if (name === '$context') return scope.context?.() ?? null;
  if (name === '$value') return scope.value ?? null;
  return member(scope.items ?? [], name.slice(1));
}

export function read(path: string, scope: Scope): Value {
  const steps = path ? path.split('.') : [];
  let value = scope.items ? (scope.items.at(-1) ?? null) : scope.root;
  if (path.startsWith('$')) value = named(steps.shift() ?? '', scope);
  for (const [depth, step] of steps.entries()) {
    value = member(value, (step === '*' && scope.positionAt?.(depth)) || step);
  }
  return value;
}

const inside = (scope: Scope, item: Value): Scope => ({ ...scope, items: [...(scope.items ?? []), item] });

const itemsOf = (value: Value) => (Array.isArray(value) ? value : []);

const merge = (values: Value[]) => values.flatMap((value) => (Array.isArray(value) ? value : [value]));

const missing = (paths: Value[], scope: Scope) => paths.filter((path) => (read(toText(path), scope) ?? '') === '');

function over(iterate: (items: Value[], apply: (item: Value) => Value) => Value): LazyOperator {
  return ([list, body], scope, run) => iterate(itemsOf(run(list, scope)), (item) => run(body, inside(scope, item)));
}

export const dataOperators: Record<string, LazyOperator> = {
  var: ([path, fallback], scope, run) => read(toText(run(path, scope)), scope) ?? run(fallback, scope),
  missing: (operands, scope, run) => missing(merge(operands.map((operand) => run(operand, scope))), scope),
  missing_some([count, list], scope, run) {
    const needed = run(count, scope);
    const paths = run(list, scope);
    if (!(needed instanceof Decimal) || !Array.isArray(paths)) return null;
    const absent = missing(paths, scope);
    return new Decimal(paths.length - absent.length).compare(needed) >= 0 ? [] : absent;
  },
  reduce: ([list, body, start], scope, run) =>
    itemsOf(run(list, scope)).reduce(
      (accumulator, current) => run(body, inside(scope, { current, accumulator })),
      run(start, scope),
    ),
  map: over((items, apply) => items.map(apply)),
  filter: over((items, apply) => items.filter((item) => isTruthy(apply(item)))),
  all: over((items, apply) => items.length > 0 && items.every((item) => isTruthy(apply(item)))),
  some: over((items, apply) => items.some((item) => isTruthy(apply(item)))),
  none: over((items, apply) => !items.some((item) => isTruthy(apply(item)))),
};

export const listOperators: Record<string, Operator> = {
  merge,
  in([part = null, whole = null]) {
    if (typeof whole === 'string') return typeof part === 'string' && whole.includes(part);
    return itemsOf(whole).some((item) => areEqual(item, part));
  },
  length: ([value]) => (typeof value === 'string' || Array.isArray(value) ? new Decimal(value.length) : null),
  distinct: ([items]) => (Array.isArray(items) ? distinct(items) : null),
};
