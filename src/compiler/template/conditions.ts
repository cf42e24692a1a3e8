// JavaScript's tests, as expressions that Ember's `if` reads the same way.
import { calleeName, type Expr, hasBlock, keyword, literal, path, runtime } from '../shared/ir';
import type { Context } from './context';
import { compare } from './expressions/operators';
import { holdsMarkup } from './holds-markup';
import { lower } from './lower';
import { slotOf } from './slots';
import { type Children, type Choice, constantOf, isOnly, NULLISH, OBJECT, typeOf, type Value } from './values';

const TRUE = literal(true);
const FALSE = literal(false);

export function chooseTest(test: Expr, then: Expr, otherwise: Expr): Expr {
  const [a, b] = [then, otherwise].map((side) => (side.type === 'literal' ? !!side.value : undefined));
  if (test.type === 'literal') return test.value ? then : otherwise;
  if (a !== undefined && a === b) return then;
  if (b === false) return a ? test : keyword('if', [test, then]);
  return keyword('if', [test, then, otherwise]);
}

export const anyOf = (tests: Expr[]): Expr => tests.reduceRight((rest, test) => chooseTest(test, TRUE, rest), FALSE);

/** A block counts as a prop of its name, so that a caller in Handlebars can give one. */
function orBlock(test: Expr, value: Value, cx: Context): Expr {
  const slot = slotOf(value, cx);
  return slot && cx.unit.file.survey.called.has(slot) ? anyOf([hasBlock(slot), test]) : test;
}

/** Handlebars sees only whether there is a block. A function that gives one also says what its children are. */
function hasChildren({ block }: Children, unless: 'falsy' | 'nullish' | 'undefined', cx: Context): Expr {
  if (block || !cx.unit.showsAsReact) return hasBlock(block ?? 'default');
  const answer = path({ kind: 'argument', name: `jsx-children-${unless}` });
  return keyword('if', [answer, FALSE, hasBlock('default')]);
}

/** A named choice is tested as a whole: testing its sides again at each use would grow without bound. */
const looksInside = (value: Choice): boolean => !value.sharing || value.sharing.isTemporary || holdsMarkup(value);

export function isTruthy(value: Value, cx: Context): Expr {
  if (value.kind === 'choice' && looksInside(value)) {
    cx.unit.file.spend(value.node);
    const then = value.operator === '||' ? TRUE : isTruthy(value.then, cx);
    return chooseTest(value.test, then, value.operator === '&&' ? FALSE : isTruthy(value.otherwise, cx));
  }
  if (value.kind === 'children') return hasChildren(value, 'falsy', cx);
  if (value.kind === 'deferred' && value.length) return TRUE;
  if (value.kind !== 'plain' && value.kind !== 'choice' && value.kind !== 'deferred' && value.kind !== 'builtin')
    return TRUE;
  const expr = lower(value, cx);
  // Ember's `if` differs from JavaScript's only on objects, such as an empty array.
  return typeOf(value) & OBJECT ? orBlock(runtime('jsx-truthy', [expr]), value, cx) : expr;
}

export function negate(test: Expr): Expr {
  if (test.type === 'literal') return literal(!test.value);
  const name = calleeName(test);
  if (test.type !== 'call' || (name !== 'jsx-truthy' && name !== 'jsx-not')) return runtime('jsx-not', [test]);
  return runtime(name === 'jsx-not' ? 'jsx-truthy' : 'jsx-not', test.params);
}

/** Whether a value is other than `undefined`, and with `!=` other than `null` too. */
export function isPresent(value: Value, operator: '!=' | '!==', cx: Context): Expr {
  const known = constantOf(value);
  if (known) return literal(operator === '!=' ? known.value != null : known.value !== undefined);
  if (isOnly(value, ~NULLISH) || (value.kind === 'deferred' && value.length)) return TRUE;
  if (value.kind === 'children') return hasChildren(value, operator === '!=' ? 'nullish' : 'undefined', cx);
  if (value.kind === 'choice' && holdsMarkup(value)) {
    cx.unit.file.spend(value.node);
    return chooseTest(value.test, isPresent(value.then, operator, cx), isPresent(value.otherwise, operator, cx));
  }
  return orBlock(compare(operator, lower(value, cx), literal(operator === '!=' ? null : undefined), cx), value, cx);
}
