// JavaScript's operators and `Math`, as the ecosystem's helpers.
import { type Expr, keyword, literal, runtime } from '../shared/ir';
import { not } from './logic';
import { noted } from './notes';
import { isNumber, isScalar, isText, operands, valueOf } from './shapes';

/** Whether ember-math-helpers provides a name. This addon stands in only for its arithmetic. */
export type HasMath = (name: string) => boolean;

export function concat(parts: readonly Expr[]): Expr {
  const checked = (part: Expr) => (isScalar(part) ? part : noted(part, 'concat'));
  return keyword(
    'concat',
    parts.flatMap((part) => (operands(part, 'concat').length ? operands(part, 'concat') : checked(part))),
  );
}

function plus(left: Expr, right: Expr): Expr | undefined {
  if (isText(left) || isText(right)) return concat([left, right]);
  return isNumber(left) || isNumber(right) ? noted(runtime('add', [left, right]), 'add') : undefined;
}

function binary(left: Expr, operator: string, right: Expr, hasMath: HasMath): Expr | undefined {
  if (operator === '+') return plus(left, right);
  if (operator === '**') return hasMath('pow') ? runtime('pow', [left, right]) : undefined;
  if (operator !== '==' && operator !== '!=') return undefined;
  const isNothing = (side: Expr) => side.type === 'literal' && side.value == null;
  const tested = isNothing(right) ? left : isNothing(left) ? right : undefined;
  const isEmpty = tested && noted(runtime('is-empty', [tested]), 'is-empty');
  return isEmpty && operator === '!=' ? not(isEmpty) : isEmpty;
}

/** `(jsx-op "-" a)`, or `(jsx-op a "+" b "+" c)` from left to right. */
export function operation(terms: readonly Expr[], hasMath: HasMath): Expr {
  const [first, second] = terms as [Expr, Expr];
  if (terms.length === 2)
    return valueOf(first) === '-' ? runtime('sub', [literal(0), second]) : runtime('jsx-op', terms);
  let result = first;
  for (let at = 1; at < terms.length; at += 2) {
    const [operator, right] = [terms[at]!, terms[at + 1]!];
    result = binary(result, String(valueOf(operator)), right, hasMath) ?? runtime('jsx-op', [result, operator, right]);
  }
  return result;
}

export function mathCall(name: string, args: readonly Expr[], hasMath: HasMath): Expr | undefined {
  const isAlike = /^(abs|ceil|floor|round|trunc|sqrt|pow|min|max)$/.test(name);
  return isAlike && args.length && hasMath(name) ? runtime(name, args) : undefined;
}
