// A condition as Handlebars, with JavaScript's idea of what is true.
import * as t from '@babel/types';
import { isCall, isJsx, withoutTypes } from '../../shared/parse/nodes';
import { type Context, localOf, type PropLocal, propOf, within } from '../context';
import { dialectArguments } from '../dialect';
import { builtIn } from '../draft';
import { call } from '../markup/nodes';
import { isOnly, kindsOf } from '../types/kinds';
import { guardedBy } from './narrowing';
import { argumentOf, codeOf, plainCodeOf } from './values';

export interface Test {
  code: string;
  isNegated: boolean;
}

const ALWAYS: Test = { code: 'true', isNegated: false };

export const isAlways = ({ code, isNegated }: Test): boolean => code === 'true' && !isNegated;

const negated = ({ code, isNegated }: Test): Test => ({ code, isNegated: !isNegated });

export const isNothing = (node: t.Node): boolean =>
  t.isNullLiteral(node) || t.isIdentifier(node, { name: 'undefined' });

export function choose({ code, isNegated }: Test, yes: string, no: string): string {
  if (no === 'undefined') return call(isNegated ? 'unless' : 'if', code, yes);
  return isNegated ? call('if', code, no, yes) : call('if', code, yes, no);
}

/** `(has-block)` for a prop that is a block, and otherwise its argument. */
export function hasBlock(prop: PropLocal, asks: 'truth' | 'presence', cx: Context): string {
  const { contract } = cx.component!;
  contract.named.add(prop.name);
  contract.test(prop.name, asks);
  if (!contract.isBlock(prop.name)) return argumentOf(prop, cx);
  return prop.name === 'children' ? '(has-block)' : `(has-block "${prop.name}")`;
}

const isBlockProp = (prop: PropLocal | undefined, cx: Context): prop is PropLocal =>
  !!prop && cx.component!.contract.isBlock(prop.name);

export function positive(test: Test, cx: Context): string {
  if (!test.isNegated) return test.code;
  return cx.draft.hasOperators ? call(builtIn('not', cx), test.code) : call('if', test.code, 'false', 'true');
}

export function combined(operator: 'and' | 'or', tests: Test[], cx: Context): Test {
  const [first, ...rest] =
    operator === 'and' && !tests.every(isAlways) ? tests.filter((test) => !isAlways(test)) : tests;
  if (!rest.length) return first!;
  const others = positive(combined(operator, rest, cx), cx);
  if (!cx.draft.hasOperators)
    return {
      code: operator === 'and' ? choose(first!, others, 'false') : choose(first!, 'true', others),
      isNegated: false,
    };
  const flat = (code: string) => (code.startsWith(`(${operator} `) ? code.slice(operator.length + 2, -1) : code);
  return { code: call(builtIn(operator, cx), flat(positive(first!, cx)), flat(others)), isNegated: false };
}

/** Whether a value is neither null nor undefined. */
export function presenceOf(node: t.Node, cx: Context, code: (node: t.Node) => string | undefined): Test | undefined {
  const prop = propOf(node, cx);
  const value = prop && !prop.fallback ? hasBlock(prop, 'presence', cx) : code(node);
  if (!value) return undefined;
  const isTruthEnough = isBlockProp(prop, cx) || isOnly(kindsOf(node, cx), 'object', 'function', 'markup', 'nullish');
  return { code: isTruthEnough ? value : call(cx.draft.use('isPresent'), value), isNegated: false };
}

/** `a == null`, and for a block `a === undefined` too. */
function absenceTest({ left, right, operator }: t.BinaryExpression, cx: Context): Test | undefined {
  const isStrict = operator.length === 3;
  if (!/^[!=]=/.test(operator) || !isNothing(right) || (isStrict && !isBlockProp(propOf(left, cx), cx))) {
    // It may yet turn out to be a block.
    const prop = isStrict && isNothing(right) && propOf(left, cx);
    if (!prop || !/^[!=]==$/.test(operator) || !cx.draft.hasOperators) return undefined;
    const code = call(builtIn('eq', cx), hasBlock(prop, 'presence', cx), t.isNullLiteral(right) ? 'null' : 'undefined');
    return { code, isNegated: operator === '!==' };
  }
  const test = presenceOf(left, cx, (node) => plainCodeOf(node, cx));
  return test && (operator.startsWith('!') ? test : negated(test));
}

function truthOf(node: t.Node, code: string, cx: Context): Test {
  const kinds = kindsOf(node, cx);
  const soundsLikeList = kinds.includes('unknown') && !cx.file.isTypeScript && /([^su]s|list|data|array)$/i.test(code);
  if (kinds.includes('array') || soundsLikeList)
    return { code: call(cx.draft.use('isTruthy'), code), isNegated: false };
  if (kinds.includes('unknown')) cx.draft.note('tested', code);
  return { code, isNegated: false };
}

function analyse(wrapped: t.Node, cx: Context, mayLift: boolean): Test | undefined {
  const node = withoutTypes(wrapped);
  if (isJsx(node)) return ALWAYS;
  if (t.isUnaryExpression(node, { operator: '!' })) {
    const test = analyse(node.argument, cx, mayLift);
    return test && negated(test);
  }
  if (isCall(node) && t.isIdentifier(node.callee, { name: 'Boolean' }) && node.arguments.length === 1)
    return analyse(node.arguments[0]!, cx, mayLift);
  const [embers] = dialectArguments(node, 'truthy', cx) ?? [];
  if (embers) return { code: codeOf(embers, cx), isNegated: false };
  const local = localOf(node, cx);
  if (local?.kind === 'inlined') return analyse(local.init, within(local, cx), mayLift);
  const prop = propOf(node, cx);
  if (isBlockProp(prop, cx) && prop.fallback && !isNothing(prop.fallback)) {
    const fallback = testOf(prop.fallback, cx);
    return isAlways(fallback)
      ? ALWAYS
      : combined('or', [{ code: hasBlock(prop, 'truth', cx), isNegated: false }, fallback], cx);
  }
  if (prop) {
    const code = hasBlock(prop, 'truth', cx);
    return isBlockProp(prop, cx) ? { code, isNegated: false } : truthOf(node, code, cx);
  }
  if (t.isLogicalExpression(node) && node.operator !== '??') {
    // JSX in a condition would otherwise be made only to be tested.
    const liftsParts = mayLift && cx.file.hasJsx(node);
    const [left, right] = [
      analyse(node.left, cx, liftsParts),
      analyse(node.right, guardedBy(node.left, cx, false), liftsParts),
    ];
    if (left && right) return combined(node.operator === '&&' ? 'and' : 'or', [left, right], cx);
  }
  if (t.isConditionalExpression(node) && cx.file.hasJsx(node) && mayLift) {
    const [yes, no] = [node.consequent, node.alternate].map((branch) => positive(testOf(branch, cx), cx));
    return { code: choose(testOf(node.test, cx), yes!, no!), isNegated: false };
  }
  const absence = t.isBinaryExpression(node) && absenceTest(node, cx);
  if (absence) return absence;
  const code = plainCodeOf(node, cx) ?? (mayLift ? codeOf(node, cx) : undefined);
  return code === undefined ? undefined : truthOf(node, code, cx);
}

export const testOf = (node: t.Node, cx: Context): Test => analyse(node, cx, true)!;

/** The test, if it needs no new function. With `onlyAbsence`, if it is a comparison with null or undefined. */
export const plainTestOf = (node: t.Node, cx: Context, onlyAbsence = false): Test | undefined =>
  onlyAbsence ? absenceTest(node as t.BinaryExpression, cx) : analyse(node, cx, false);

/** `!a` or `Boolean(a)`, as a value. */
export function asBoolean(node: t.Node, cx: Context): string | undefined {
  const test = plainTestOf(node, cx);
  if (!test) return undefined;
  const isBoolean = /^\((has-block|eq|neq|[lg]te?|isPresent|isTruthy)\b/.test(test.code);
  return test.isNegated || isBoolean ? positive(test, cx) : call('if', test.code, 'true', 'false');
}
