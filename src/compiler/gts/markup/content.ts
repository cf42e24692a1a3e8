// What stands between tags: text, values, conditions and calls that give markup.
import * as t from '@babel/types';
import { textOf } from '../../shared/markup/text';
import { isCall, isFunction, isJsx, withoutTypes } from '../../shared/parse/nodes';
import { type Context, localOf, type PropLocal, propOf, type Value, within } from '../context';
import { dialectContent } from '../dialect';
import { blockParameter, builtIn } from '../draft';
import { hasBlock, isAlways, isNothing, presenceOf, type Test, testOf } from '../script/conditions';
import { guardedBy } from '../script/narrowing';
import { argumentOf, codeOf, lenientCodeOf, plainCodeOf, valueOf } from '../script/values';
import { isOnly, kindsOf } from '../types/kinds';
import { givesMarkup, renderCall, yieldTo } from './calls';
import { renderJsx } from './element';
import { listOf, renderList } from './lists';
import { block, call, curlies, descendants, isCallCode, type Markup, mustache } from './nodes';
import { withLet } from './patterns';

export const commentsAsMarkup = (comments: t.Comment[]): Markup[] =>
  comments
    .filter(({ value }) => !/^\s*(eslint-|@ts-|prettier-ignore)/.test(value))
    .map(({ value }) => ({
      type: 'comment',
      text: value
        .replace(/^[\s*]+/gm, ' ')
        .replace(/\s+/g, ' ')
        .replace(/<(?=\/?template)/g, '< ')
        .trim(),
    }));

export function renderChildren(children: t.JSXElement['children'], cx: Context): Markup[] {
  return children
    .flatMap((child): Markup[] => {
      if (t.isJSXText(child)) return [{ type: 'text', text: textOf(child, cx.file.textOf(child)) }];
      if (isJsx(child)) return render(child, cx);
      const { expression } = child;
      if (!t.isJSXEmptyExpression(expression)) return render(expression, cx);
      return commentsAsMarkup(cx.file.commentsBetween(child.start!, child.end!));
    })
    .filter((node) => node.type !== 'text' || node.text);
}

/** Whether an expression gives something that only markup can say, and that no helper could return. */
export function isMarkup(wrapped: t.Node, cx: Context): boolean {
  const node = withoutTypes(wrapped);
  if (cx.given.has(wrapped)) return false;
  if (isJsx(node)) return true;
  const local = localOf(node, cx);
  if (local?.kind === 'inlined') return isMarkup(local.init, within(local, cx));
  const prop = propOf(node, cx);
  if (prop) return cx.component!.contract.isBlock(prop.name);
  if (t.isConditionalExpression(node)) return isMarkup(node.consequent, cx) || isMarkup(node.alternate, cx);
  if (t.isLogicalExpression(node)) return isMarkup(node.left, cx) || isMarkup(node.right, cx);
  if (t.isArrayExpression(node))
    return node.elements.some((item) => item && isMarkup(t.isSpreadElement(item) ? item.argument : item, cx));
  return isCall(node) ? !!listOf(node, cx) || givesMarkup(node.callee, cx) : local?.kind === 'markup';
}

const fieldsOf = (nodes: Markup[]) =>
  descendants(nodes).flatMap((node) =>
    node.type === 'element' && /^(input|select|textarea)$/.test(node.tag) ? node.tag : [],
  );

export function branch(test: Test, yes: Markup[], no: Markup[], cx: Context): Markup[] {
  if (isAlways(test)) return yes;
  const [body, inverse] = test.isNegated ? [no, yes] : [yes, no];
  if (!body.length && !inverse.length) return [];
  const head = test.code;
  const [first, second] = [body, inverse].map((nodes) => nodes.find(({ type }) => type === 'element'));
  const isSameTag = first?.type === 'element' && second?.type === 'element' && first.tag === second.tag;
  if (isSameTag && fieldsOf(body).some((tag) => fieldsOf(inverse).includes(tag)))
    cx.draft.note('swapped', `if ${head}`);
  return [body.length ? block('if', head, body, inverse) : block(builtIn('unless', cx), head, inverse)];
}

/** Whether a call may give a template. Without types, that depends on whether there are any to give. */
function mayGiveTemplate({ code, kinds }: Value, { file, component }: Context): boolean {
  const isPossible = file.hasTemplateValues || !!component?.contract.mayGetTemplates;
  return isCallCode(code) && (kinds.includes('markup') || (kinds.includes('unknown') && isPossible));
}

/** React shows nothing for a boolean, and each item of an array. */
export function show(value: Value, cx: Context): Markup[] {
  const { code, kinds } = value;
  // Ember shows a template that a name holds, but makes text of one that a helper returns.
  const needsName = mayGiveTemplate({ code: kinds.includes('boolean') ? call(code) : code, kinds }, cx);
  if (kinds.includes('array') || (needsName && !isOnly(kinds, 'markup', 'text', 'number', 'nullish'))) {
    const [item] = blockParameter('content', cx);
    return [block('each', `${call(cx.draft.use('contents'), code)} as |${item}|`, [mustache(item)])];
  }
  if (needsName)
    return withLet(
      'content',
      () => code,
      cx,
      (read) => [mustache(read())],
    );
  if (kinds.includes('boolean')) return [mustache(call(cx.draft.use('unlessBoolean'), code))];
  if (kinds.includes('unknown')) cx.draft.note('shown', curlies(code));
  return [mustache(code)];
}

function renderProp(prop: PropLocal, node: t.Node, cx: Context): Markup[] {
  if (!cx.component!.contract.isBlock(prop.name))
    return show({ code: argumentOf(prop, cx), kinds: kindsOf(node, cx) }, cx);
  const yielded = [yieldTo(prop.name, [], cx)];
  const fallback = prop.fallback ? render(prop.fallback, cx) : [];
  return fallback.length
    ? branch({ code: hasBlock(prop, 'presence', cx), isNegated: false }, yielded, fallback, cx)
    : yielded;
}

/** `a && b && c` as `[a, b, c]`. */
const operandsOf = (node: t.Node): t.Node[] =>
  t.isLogicalExpression(node, { operator: '&&' }) ? [...operandsOf(node.left), node.right] : [node];

function renderAnd({ left, right }: t.LogicalExpression, cx: Context): Markup[] {
  const operands = operandsOf(left);
  // One `and` would hide from Glint that a value is there, and would not say which operand was a 0.
  const isApart = (node: t.Node) =>
    kindsOf(node, cx).some((kind) => kind === 'number' || (kind === 'nullish' && cx.file.keepsTypes));
  const nest = ([test, ...rest]: t.Node[], here: Context): Markup[] => {
    if (!test) return render(right, here);
    const kinds = kindsOf(test, here);
    const isShown = kinds.includes('number') && !isMarkup(test, here);
    const falsy = kinds.some((kind) => kind === 'boolean' || kind === 'unknown') ? (['boolean'] as const) : [];
    const zero = isShown ? show({ code: plainCodeOf(test, here) ?? codeOf(test, here), kinds: falsy }, here) : [];
    return branch(testOf(test, here), nest(rest, guardedBy(test, here)), zero, here);
  };
  const needsNesting = operands.some(
    (node) =>
      (isApart(node) && !isOnly(kindsOf(node, cx), 'boolean', 'nullish')) ||
      (t.isBinaryExpression(node) && isNothing(node.right)),
  );
  return nest(needsNesting ? operands : [left], cx);
}

/** `typeof children === 'function' ? children(a) : children` is what `yield` does anyway. */
function isTestForFunction(test: t.Node, cx: Context): boolean {
  if (!t.isBinaryExpression(test, { operator: '===' }) || !t.isStringLiteral(test.right, { value: 'function' }))
    return false;
  const prop = t.isUnaryExpression(test.left, { operator: 'typeof' }) && propOf(test.left.argument, cx);
  return !!prop && prop.name === 'children' && cx.component!.contract.isBlock(prop.name);
}

/** A choice between plain values is one value, unless a branch may be a boolean or an array. */
const isOneValue = (node: t.Node, cx: Context) =>
  !isMarkup(node, cx) && isOnly(kindsOf(node, cx), 'text', 'number', 'nullish');

function renderChoice(node: t.ConditionalExpression | t.LogicalExpression, cx: Context): Markup[] {
  if (t.isConditionalExpression(node)) {
    if (isTestForFunction(node.test, cx)) return render(node.consequent, cx);
    const inner = guardedBy(node.test, cx);
    return branch(testOf(node.test, cx), render(node.consequent, inner), render(node.alternate, inner), cx);
  }
  if (node.operator === '&&') return renderAnd(node, cx);
  const { left, right } = node;
  const test = node.operator === '||' ? testOf(left, cx) : presenceOf(left, cx, (part) => codeOf(part, cx))!;
  return branch(test, render(left, cx), render(right, guardedBy(left, cx)), cx);
}

export function render(wrapped: t.Node, cx: Context): Markup[] {
  const node = withoutTypes(wrapped);
  if (cx.given.has(wrapped)) return show(valueOf(wrapped, cx), cx);
  if (isJsx(node)) return renderJsx(node, cx);
  if (isNothing(node) || t.isBooleanLiteral(node)) return [];
  if (t.isStringLiteral(node) || t.isNumericLiteral(node))
    return node.value === '' ? [] : [{ type: 'text', text: String(node.value) }];
  if (isFunction(node))
    cx.file.refuse(node, 'A function between the tags of an element', 'Call it, or pass it to a component.');

  const local = localOf(node, cx);
  if (local?.kind === 'inlined') return render(local.init, within(local, cx));
  if (local?.kind === 'markup') return local.render(cx);
  const prop = propOf(node, cx);
  if (prop) return renderProp(prop, node, cx);
  if ((t.isConditionalExpression(node) || t.isLogicalExpression(node)) && !isOneValue(node, cx))
    return renderChoice(node, cx);
  if (t.isArrayExpression(node) && isMarkup(node, cx))
    return node.elements.flatMap((item) =>
      item ? render(t.isSpreadElement(item) ? item.argument : item, { ...cx, onKey: () => {} }) : [],
    );
  if (t.isTemplateLiteral(node) && node.expressions.every((part) => isOnly(kindsOf(part, cx), 'text', 'number'))) {
    return node.quasis.flatMap(({ value }, at): Markup[] => [
      ...(value.cooked ? [{ type: 'text' as const, text: value.cooked }] : []),
      ...(node.expressions[at] ? render(node.expressions[at], cx) : []),
    ]);
  }
  if (isCall(node)) {
    const list = listOf(node, cx);
    const markup = list
      ? renderList(list, cx)
      : (dialectContent(node, cx) ?? renderCall(node.callee, node.arguments, cx, !!node.optional));
    if (markup) return markup;
  }
  const value = { code: lenientCodeOf(wrapped, cx), kinds: kindsOf(wrapped, cx) };
  return isOnly(value.kinds, 'boolean') && !isCallCode(value.code) && value.kinds.length ? [] : show(value, cx);
}
