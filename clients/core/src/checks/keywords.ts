import { Decimal } from '../logic/Decimal';
import { toInstant } from '../logic/dates';
import { isBlank, matches } from '../logic/texts';
import { areEqual, compareTexts, distinct, isEmpty, isTruthy, type Members, own, type Value } from '../logic/values';
import { hasFormat } from './formats';

interface Keyword {
  holds: (value: Value, argument: Value) => boolean;
  /** What an error says of the argument and the value. */
  data?: (value: Value, argument: Value) => Members;
  judgesEmpty?: boolean;
}

function order(value: Value, bound: Value): number | null {
  if (value instanceof Decimal && bound instanceof Decimal) return value.compare(bound);
  if (typeof value !== 'string' || typeof bound !== 'string') return null;
  return value.endsWith('Z') ? order(toInstant(value), toInstant(bound)) : compareTexts(value, bound);
}

const limit: Keyword['data'] = (_, argument) => ({ limit: argument });
const expected: Keyword['data'] = (_, argument) => ({ expected: argument });

const atLeast = (sign: number) => sign >= 0;
const atMost = (sign: number) => sign <= 0;

const lengthOf = (value: Value) => (typeof value === 'string' ? new Decimal([...value].length) : null);
const countOf = (value: Value) => (Array.isArray(value) ? new Decimal(value.length) : null);

function bound(accepts: (sign: number) => boolean, measure?: (value: Value) => Value): Keyword {
  return {
    holds(value, argument) {
      const sign = order(measure ? measure(value) : value, argument);
      return sign === null || accepts(sign);
    },
    data: measure ? (value, argument) => ({ limit: argument, actual: measure(value) }) : limit,
  };
}

const ofText = (holds: (text: string, argument: string) => boolean): Keyword => ({
  holds: (value, argument) => typeof value !== 'string' || typeof argument !== 'string' || holds(value, argument),
  data: expected,
});

const ofNumber = (holds: (number: Decimal, argument: Decimal) => boolean): Keyword => ({
  holds: (value, argument) => !(value instanceof Decimal && argument instanceof Decimal) || holds(value, argument),
  data: limit,
});

const keywords: Record<string, Keyword> = {
  required: { holds: (value) => !isEmpty(value) && !(typeof value === 'string' && isBlank(value)), judgesEmpty: true },
  rule: { holds: (_, result) => isTruthy(result) },
  const: { holds: areEqual, data: expected, judgesEmpty: true },
  enum: {
    holds: (value, allowed) => !Array.isArray(allowed) || allowed.some((one) => areEqual(one, value)),
    data: expected,
  },
  pattern: ofText(matches),
  format: ofText(hasFormat),
  minLength: bound(atLeast, lengthOf),
  maxLength: bound(atMost, lengthOf),
  minItems: { ...bound(atLeast, countOf), judgesEmpty: true },
  maxItems: bound(atMost, countOf),
  minimum: bound(atLeast),
  maximum: bound(atMost),
  exclusiveMinimum: bound((sign) => sign > 0),
  exclusiveMaximum: bound((sign) => sign < 0),
  multipleOf: ofNumber((number, step) => number.isMultipleOf(step)),
  precision: ofNumber((number, places) => new Decimal(number.places).compare(places) <= 0),
  uniqueItems: {
    holds: (items, wanted) => wanted !== true || !Array.isArray(items) || distinct(items).length === items.length,
  },
};

/**
 * A built-in check. As in JSON Schema, a value of a type that a keyword is not about passes it. A keyword that only a
 * newer server knows is left to that server.
 */
export const keywordNamed = (name: string): Keyword => own(keywords, name) ?? { holds: () => true };
