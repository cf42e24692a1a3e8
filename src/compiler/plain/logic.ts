// Conditions in Ember's own truthiness, with `and`, `or` and `not`.
import { calleeName, type Expr, keyword, literal, runtime } from '../shared/ir';
import { isSame } from '../shared/ir-walk';
import { noted } from './notes';
import {
  helperCount,
  isBoolean,
  isHarmless,
  isLiteral,
  isScalar,
  operands,
  UNDEFINED,
  valueOf,
  writtenOut,
} from './shapes';

const OPPOSITES: Record<string, string> = { eq: 'not-eq', 'not-eq': 'eq', lt: 'gte', lte: 'gt', gt: 'lte', gte: 'lt' };

const isComparison = (test: Expr): boolean => /^[lg]te?$/.test(calleeName(writtenOut(test)) ?? '');

/** Older versions of `and` and `or` evaluate every operand, so what must not run too early stays behind an `if`. */
function join(name: 'and' | 'or', left: Expr, right: Expr): Expr {
  if (!isHarmless(right)) return name === 'and' ? inlineIf(left, right, left) : inlineIf(left, left, right);
  const parts = [left, right];
  return runtime(
    name,
    parts.flatMap((part) => (calleeName(part) === name ? operands(part, name) : part)),
  );
}

/** For a place where only the truth of a value counts. */
export function asTest(expr: Expr): Expr {
  const name = calleeName(expr);
  if (expr.type === 'call' && (name === 'and' || name === 'or')) return { ...expr, params: expr.params.map(asTest) };
  const [test, then, otherwise = UNDEFINED] = operands(expr, 'if');
  if (!test || !then) return expr;
  const isFalse = otherwise.type === 'literal' ? !otherwise.value : isSame(test, otherwise);
  if (valueOf(then)) return isFalse ? test : isHarmless(otherwise) ? join('or', test, asTest(otherwise)) : expr;
  if (!isFalse) return expr;
  return isHarmless(then) ? join('and', test, asTest(then)) : inlineIf(test, asTest(then));
}

/** A test that JavaScript made, which Ember now makes in its own way. */
export const truthOf = (expr: Expr): Expr => asTest(isScalar(expr) ? expr : noted(expr, 'empty-array'));

export const toBoolean = (test: Expr): Expr =>
  isBoolean(test) ? test : keyword('if', [test, literal(true), literal(false)]);

export function not(test: Expr): Expr {
  const name = calleeName(writtenOut(test)) ?? '';
  const parts = operands(writtenOut(test), name);
  if (name === 'not') return toBoolean(parts[0]!);
  return name.endsWith('eq') ? runtime(OPPOSITES[name]!, parts) : runtime('not', [test]);
}

/** What a test is the negation of, if it is one. */
export const negated = (test: Expr): Expr | undefined => operands(test, 'not')[0];

/**
 * The keyword and the test for a branch that runs when `test` is false.
 * ember-template-lint allows `unless` one helper, and `not` no comparison.
 */
export function whenFalse(test: Expr): ['if' | 'unless', Expr] {
  const name = calleeName(writtenOut(test)) ?? '';
  if (name === 'not-eq' || (name === 'eq' && helperCount(test) > 1)) return ['if', not(test)];
  if (helperCount(test) <= 1) return ['unless', test];
  const opposite = OPPOSITES[name];
  return [
    'if',
    opposite ? noted(runtime(opposite, operands(writtenOut(test), name)), 'inverted') : not(writtenOut(test)),
  ];
}

/** `or` also replaces a 0 or a `false` that was given, so it does not suit a fallback such as 1 or `true`. */
function suitsOr(fallback: Expr): boolean {
  if (!isHarmless(fallback)) return false;
  if (fallback.type === 'literal') return !fallback.value || typeof fallback.value === 'string';
  return /^(array|hash)$/.test(calleeName(writtenOut(fallback)) ?? '');
}

/** `value` of `value ?? fallback`, or of a parameter with a default, if `or` can stand for that. */
function defaulted(test: Expr, then: Expr, otherwise: Expr): Expr | undefined {
  const [given, absent] = operands(test, 'not-eq');
  if (given && isLiteral(absent, undefined) && isSame(given, then) && suitsOr(otherwise))
    return noted(join('or', given, otherwise), 'fallback');
  // `count ?? '-'` is written to show a 0, so text is no fallback for `or` here.
  const [tested] = operands(test, 'is-empty');
  if (tested && isSame(tested, otherwise) && suitsOr(then) && !valueOf(then))
    return noted(join('or', tested, then), 'fallback');
  return undefined;
}

/** `test ? then : otherwise`, in the shortest form. */
export function choose(test: Expr, then: Expr, otherwise: Expr = UNDEFINED): Expr {
  const opposite = negated(test);
  if (opposite) return choose(opposite, otherwise, then);
  if (isSame(test, then) || (isBoolean(test) && isLiteral(then, true) && isHarmless(otherwise)))
    return join('or', test, otherwise);
  if (isSame(test, otherwise)) return join('and', test, then);
  return defaulted(test, then, otherwise) ?? inlineIf(test, then, otherwise);
}

/** An `if` or an `unless`, in a form that ember-template-lint accepts. */
function inlineIf(test: Expr, then: Expr, otherwise: Expr = UNDEFINED): Expr {
  const opposite = negated(test);
  if (opposite) return inlineIf(opposite, otherwise, then);
  if (isLiteral(otherwise, undefined)) return keyword('if', [test, then]);
  if (!isLiteral(then, undefined)) return keyword('if', [test, then, otherwise]);
  // ember-template-lint counts the helpers of the result too.
  const isCrowded = helperCount(test) > 0 && helperCount(test) + helperCount(otherwise) > 1;
  if (isCrowded)
    return isComparison(test)
      ? keyword('if', [test, then, otherwise])
      : keyword('if', [not(writtenOut(test)), otherwise]);
  const [name, condition] = whenFalse(test);
  return keyword(name, [condition, otherwise]);
}

/** For a place that shows no `false`: there `a && b` is `b` or nothing. */
export function withoutFalse(expr: Expr): Expr {
  const [test, then, otherwise] = operands(expr, 'if');
  if (test && then && otherwise && isSame(test, otherwise)) return inlineIf(test, then);
  const parts = operands(expr, 'and');
  if (!parts.length) return expr;
  return choose(parts.length > 2 ? runtime('and', parts.slice(0, -1)) : parts[0]!, parts.at(-1)!);
}
