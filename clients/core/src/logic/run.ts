import type { Json } from '../definition';
import { choiceOperators, comparisonOperators } from './conditions';
import { dataOperators, listOperators } from './data';
import { dateOperators } from './dates';
import { hasResult, numberOperators } from './numbers';
import type { Scope } from './operator';
import { textOperators } from './texts';
import { fromJson, isRecord, own, type Value } from './values';

const lazyOperators = { ...choiceOperators, ...dataOperators };
const operators = { ...comparisonOperators, ...listOperators, ...numberOperators, ...textOperators, ...dateOperators };

/** Evaluates JsonLogic, with exact numbers and C#'s treatment of null. */
export function run(logic: Json | undefined, scope: Scope): Value {
  if (Array.isArray(logic)) return logic.map((item) => run(item, scope));
  const [call, another] = isRecord(logic) ? Object.entries<Json>(logic) : [];
  if (!call || another) return fromJson(logic);

  const [name, given] = call;
  const operands = Array.isArray(given) ? given : [given];
  const lazy = own(lazyOperators, name);
  if (lazy) return lazy(operands, scope, run);
  const operator = own(operators, name);
  if (!operator) throw new Error(`There is no operator '${name}'. The server may be newer than this client.`);
  const values = operands.map((operand) => run(operand, scope));
  const result = operator(values);
  if (result === null && own(hasResult, name)?.(values)) scope.onOverflow?.();
  return result;
}
