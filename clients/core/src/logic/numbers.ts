import { Decimal, mostPlaces } from './Decimal';
import type { Operator } from './operator';
import { isTruthy, toInteger, toNumber, type Value } from './values';

const largestPower = 100_000;

type Combine = (left: Decimal, right: Decimal) => Decimal | null;

function fold([first, ...rest]: Value[], combine: Combine) {
  let result = toNumber(first);
  for (const value of rest) {
    const number = toNumber(value);
    result = result && number && combine(result, number);
  }
  return result;
}

function spread(values: Value[]) {
  const [only] = values;
  return values.length === 1 && Array.isArray(only) ? only.filter((item) => item !== null) : values;
}

function ofNumber(apply: (number: Decimal) => Value): Operator {
  return ([value]) => (value instanceof Decimal ? apply(value) : null);
}

const add: Combine = (left, right) => left.add(right);
const subtract: Combine = (left, right) => left.add(right.negate());

const areNumbers = (values: Value[]) => values.length > 0 && values.every(toNumber);
const canDivide = (values: Value[]) => areNumbers(values) && values.slice(1).every((value) => toNumber(value)?.sign);

/** Whether an operator's operands have a result at all, so that null from it can only be an overflow. */
export const hasResult: Record<string, (values: Value[]) => boolean> = {
  '+': areNumbers,
  '-': areNumbers,
  '*': areNumbers,
  '/': canDivide,
  '%': canDivide,
  sum: ([items]) => Array.isArray(items),
  pow: ([number, power]) => number instanceof Decimal && toInteger(power, 0, largestPower) !== null,
};

export const numberOperators: Record<string, Operator> = {
  '+': (values) => fold(values, add),
  '-': (values) => (values.length === 1 ? (toNumber(values[0])?.negate() ?? null) : fold(values, subtract)),
  '*': (values) => fold(values, (left, right) => left.multiply(right)),
  '/': (values) => fold(values, (left, right) => left.divide(right)),
  '%': (values) => fold(values, (left, right) => left.remainder(right)),
  min: (values) => fold(spread(values), (left, right) => (left.compare(right) <= 0 ? left : right)),
  max: (values) => fold(spread(values), (left, right) => (left.compare(right) >= 0 ? left : right)),
  sum: ([items]) =>
    Array.isArray(items) ? fold([new Decimal(0), ...items.filter((item) => item instanceof Decimal)], add) : null,
  abs: ofNumber((number) => (number.sign < 0 ? number.negate() : number)),
  floor: ofNumber((number) => number.round(0, 'floor')),
  ceil: ofNumber((number) => number.round(0, 'ceil')),
  trunc: ofNumber((number) => number.round(0, 'trunc')),
  round([number, given, away = null]) {
    const places = toInteger(given, 0, mostPlaces);
    if (!(number instanceof Decimal) || places === null) return null;
    return number.round(places, isTruthy(away) ? 'away' : 'even');
  },
  pow([number, given]) {
    const power = toInteger(given, 0, largestPower);
    if (!(number instanceof Decimal) || power === null) return null;
    let result: Decimal | null = new Decimal(1);
    for (const bit of power.toString(2)) {
      result &&= result.multiply(result);
      if (bit === '1') result &&= result.multiply(number);
    }
    return result;
  },
};
