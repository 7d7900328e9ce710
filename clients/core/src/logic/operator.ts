import type { Json } from '../definition';
import type { Members, Value } from './values';

/** What one expression can read. */
export interface Scope {
  /** The object whose type declares the rule. */
  root: Value;
  context?: () => Members;
  /** The position that the rule's target has at a depth below the root, which `*` stands for. */
  positionAt?: (depth: number) => string | undefined;
  value?: Value;
  /** Told when arithmetic gives null only because its result is too large. */
  onOverflow?: () => void;
  /** The current item of each iteration, outermost first. */
  items?: Value[];
}

/** Takes the values of its operands. */
export type Operator = (values: Value[]) => Value;

/** Decides for itself which operands to evaluate, and in which scope. */
export type LazyOperator = (
  operands: Json[],
  scope: Scope,
  run: (logic: Json | undefined, scope: Scope) => Value,
) => Value;
