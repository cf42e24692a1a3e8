import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { calleeName, type Expr, literal, runtime } from '../../shared/ir';
import { ECOSYSTEM_HELPERS } from '../../shared/names';
import { isPresent, isTruthy, negate } from '../conditions';
import type { Context } from '../context';
import { holdsMarkup } from '../holds-markup';
import { lower } from '../lower';
import { share, shareExpr } from '../share';
import {
  BOOLEAN,
  choose,
  constantOf,
  isOnly,
  mapChoices,
  constant,
  NULLISH,
  NUMBER,
  OBJECT,
  plain,
  STRING,
  stringOf,
  typeOf,
  UNDEFINED,
  type Value,
} from '../values';
import { evaluate } from './evaluate';
import { concatenate, numberLiteral } from './literals';

function general(operator: string, left: Expr, right: Expr): Expr {
  const continues = left.type === 'call' && calleeName(left) === 'jsx-op' && left.params.length > 2;
  return runtime('jsx-op', [...(continues ? left.params : [left]), literal(operator), right]);
}

export function compare(operator: string, left: Expr, right: Expr, cx: Context): Expr {
  const name = ECOSYSTEM_HELPERS.get(operator);
  const isForeign = name && cx.unit.file.options.foreignHelpers?.includes(name);
  return name && !isForeign ? runtime(name, [left, right]) : general(operator, left, right);
}

function add(left: Value, right: Value, cx: Context): Value {
  if (isOnly(left, NUMBER) && isOnly(right, NUMBER))
    return plain(compare('+', lower(left, cx), lower(right, cx), cx), NUMBER);
  const isText = isOnly(left, STRING) || isOnly(right, STRING);
  if (isText && isOnly(left, STRING | NUMBER) && isOnly(right, STRING | NUMBER)) return concatenate([left, right], cx);
  return plain(general('+', lower(left, cx), lower(right, cx)), isText ? STRING : STRING | NUMBER);
}

/** JSX and blocks have no value to compare, but it is known whether they are there. */
function compareWithNothing(operator: string, value: Value, other: Value, cx: Context): Expr | undefined {
  const nothing = constantOf(other);
  if (!/^[!=]==?$/.test(operator) || !nothing || nothing.value != null) return undefined;
  if (!holdsMarkup(value) && !(value.kind === 'plain' && operator === '!=')) return undefined;
  let differs: Expr;
  if (operator.length === 2 || nothing.value === undefined) {
    differs = isPresent(value, operator.length === 2 ? '!=' : '!==', cx);
  } else {
    const isNotNull = (leaf: Value) =>
      holdsMarkup(leaf) ? constant(true) : plain(compare('!==', lower(leaf, cx), literal(null), cx), BOOLEAN);
    differs = lower(mapChoices(value, cx, isNotNull), cx);
  }
  // A test may be any truthy value, and an operator gives a boolean.
  if (operator.startsWith('=')) return negate(differs);
  return differs.type === 'call' && calleeName(differs) === 'if' ? runtime('jsx-truthy', [differs]) : differs;
}

export function operate(operator: string, left: Value, right: Value, cx: Context): Value {
  if (operator === '+') return add(left, right, cx);
  const expr =
    compareWithNothing(operator, left, right, cx) ??
    compareWithNothing(operator, right, left, cx) ??
    compare(operator, lower(left, cx), lower(right, cx), cx);
  return plain(expr, /^([!=]==?|[<>]=?|in|instanceof)$/.test(operator) ? BOOLEAN : arithmeticType(left, right));
}

/** Two unknown operands may be BigInts, which `add` must not get, but which `if` and text treat as numbers. */
function arithmeticType(...operands: Value[]): number {
  return operands.every((operand) => typeOf(operand) & OBJECT) ? NUMBER | STRING : NUMBER;
}

export function binary(node: t.BinaryExpression, cx: Context): Value {
  if (node.left.type === 'PrivateName') return needsJavaScript(node, 'A private name');
  return operate(node.operator, evaluate(node.left, cx), evaluate(node.right, cx), cx);
}

export function unary(node: t.UnaryExpression, cx: Context): Value {
  const { operator, argument } = node;
  if (operator === 'delete') throw cx.unit.file.error('mutation', node, '`delete`');
  if (operator === '-' && argument.type === 'NumericLiteral') return numberLiteral(-argument.value);
  const value = evaluate(argument, cx);
  if (operator === '!') return plain(negate(isTruthy(value, cx)), BOOLEAN);
  if (operator === 'void') {
    if (value.kind === 'plain' && value.expr.type !== 'call') return UNDEFINED;
    throw cx.unit.file.error('side-effect', node);
  }
  const type = operator === 'typeof' ? STRING : operator === '+' ? NUMBER : arithmeticType(value);
  return plain(runtime('jsx-op', [literal(operator), lower(value, cx)]), type);
}

/** The left operand as a result: it is then known not to be null or undefined. */
export function withoutNullish(value: Value): Value {
  return value.kind === 'plain' && !isOnly(value, NULLISH) ? plain(value.expr, value.type & ~NULLISH) : value;
}

export function logical(operator: string, operand: Value, right: () => Value, node: t.Node, cx: Context): Value {
  const left = share(operand, cx);
  const test = shareExpr(operator === '??' ? isPresent(left, '!=', cx) : isTruthy(left, cx), cx);
  if (operator === '??') {
    const fallback = right();
    const result = choose(test, withoutNullish(left), fallback, node);
    return result.kind === 'choice' && result.test === test && stringOf(fallback) === ''
      ? { ...result, isOrEmpty: true }
      : result;
  }
  if (operator === '||') return choose(test, withoutNullish(left), right(), node, '||');
  return choose(test, right(), whenFalsy(left, cx), node, '&&');
}

/** What is left of a value that is known to be falsy: never JSX. */
function whenFalsy(value: Value, cx: Context): Value {
  if (!holdsMarkup(value)) return value;
  if (value.kind !== 'choice') return UNDEFINED;
  cx.unit.file.spend(value.node);
  return choose(value.test, whenFalsy(value.then, cx), whenFalsy(value.otherwise, cx), value.node, value.operator);
}
