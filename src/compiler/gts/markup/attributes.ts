// A prop as an attribute, with React's rules for what is written and what is left off.
import * as t from '@babel/types';
import { kindOf } from '../../../../addon/-private/dom/attributes';
import { fixedStyle, fixedText, isLossy, lossAtTimes, printedName } from '../../shared/markup/dom-attributes';
import { staticKey, withoutTypes } from '../../shared/parse/nodes';
import { entity, escapeAttribute } from '../../shared/print/escape';
import { type Context, readyValue, type Value } from '../context';
import { capturesOf } from '../script/captures';
import { choose, isNothing, plainTestOf, positive, testOf } from '../script/conditions';
import { liftBody } from '../script/lift';
import { joinWords } from '../script/naming';
import { guardedBy } from '../script/narrowing';
import { rewrite } from '../script/rewrite';
import { codeOf, directCodeOf, valueOf } from '../script/values';
import { isOnly, kindsOf } from '../types/kinds';
import { call, curlies, isCallCode } from './nodes';
import type { Prop } from './props';

/** The element that gets the attributes. Its tag is empty if that is not known. */
export interface Receiver {
  tag: string;
  /** What the functions that compute its attributes are named after. */
  label: string;
}

export const attributeText = (text: string): string => escapeAttribute(text).replace(/[\\<]/g, entity);

/** The value of an expression that is written out. */
export function literalOf(wrapped: t.Node): { value: unknown } | undefined {
  const node = withoutTypes(wrapped);
  if (isNothing(node)) return { value: null };
  if (t.isStringLiteral(node) || t.isNumericLiteral(node) || t.isBooleanLiteral(node)) return { value: node.value };
  if (t.isTemplateLiteral(node) && !node.expressions.length) return { value: node.quasis[0]!.value.cooked };
  const isNegative = t.isUnaryExpression(node, { operator: '-' }) && t.isNumericLiteral(node.argument);
  return isNegative ? { value: -(node.argument as t.NumericLiteral).value } : undefined;
}

/** `"btn btn-{{@kind}}"`, where each part is certain to be text. */
export function interpolated(wrapped: t.Node, cx: Context): string | undefined {
  const parts = (node: t.Node): (string | undefined)[] => {
    if (t.isStringLiteral(node)) return [attributeText(node.value)];
    if (t.isTemplateLiteral(node))
      return node.quasis.flatMap(({ value }, at) => [
        attributeText(value.cooked!),
        ...(node.expressions[at] ? parts(node.expressions[at]) : []),
      ]);
    if (t.isBinaryExpression(node, { operator: '+' }) && isOnly(kindsOf(node.left, cx), 'text'))
      return [node.left, node.right].flatMap(parts);
    const code = isOnly(kindsOf(node, cx), 'text', 'number') ? directCodeOf(node, cx) : undefined;
    return [code && !code.includes("'") ? curlies(code.replace(/^\(if (.*) ""\)$/, '(if $1)')) : undefined];
  };
  const node = withoutTypes(wrapped);
  const found =
    (t.isTemplateLiteral(node) || t.isBinaryExpression(node, { operator: '+' })) &&
    !cx.given.has(wrapped) &&
    parts(node);
  return found && !found.includes(undefined) && found.length > 1 ? `"${found.join('')}"` : undefined;
}

function styleOf(wrapped: t.Node, { label }: Receiver, cx: Context): string | undefined {
  const node = withoutTypes(wrapped);
  const entries = t.isObjectExpression(node)
    ? node.properties.map(
        (part) => t.isObjectProperty(part) && ([staticKey(part.key, part.computed), literalOf(part.value)] as const),
      )
    : undefined;
  const isFixed = entries?.every((entry) => entry && entry[0] && entry[1]);
  const fixed = isFixed
    ? fixedStyle((entries as [string, { value: unknown }][]).map(([key, { value }]) => [key, value]))
    : undefined;
  if (fixed !== undefined) return fixed ? `style="${attributeText(fixed)}"` : undefined;
  if (t.isStringLiteral(node)) return `style="${attributeText(node.value)}"`;
  const css = cx.draft.use('css');
  const direct = directCodeOf(wrapped, cx);
  if (direct) return `style=${curlies(call(css, direct))}`;
  const captures = capturesOf([wrapped], cx);
  const body = `return ${css}(${rewrite(wrapped, cx.draft, captures.replacements)});`;
  return `style=${curlies(liftBody(wrapped, [joinWords(label, 'style')], captures, body, cx))}`;
}

/** `flag && 'text'` leaves the attribute off where the flag is false. */
function textValue(wrapped: t.Node, names: string[], cx: Context): Value {
  const node = withoutTypes(wrapped);
  if (t.isLogicalExpression(node, { operator: '&&' }) && !cx.given.has(wrapped)) {
    const test = isOnly(kindsOf(node.left, cx), 'boolean', 'nullish', 'object') && plainTestOf(node.left, cx);
    const right = test && directCodeOf(node.right, guardedBy(node.left, cx));
    if (right) return { code: choose(test, right, 'undefined'), kinds: [...kindsOf(node.right, cx), 'nullish'] };
  }
  return valueOf(wrapped, cx, names);
}

function flagOf(node: t.Node, names: string[], cx: Context): string {
  if (isOnly(kindsOf(node, cx), 'boolean', 'nullish')) return codeOf(node, cx, names);
  const test = testOf(node, cx);
  return test.isNegated ? positive(test, cx) : choose(test, 'true', 'false');
}

export const setAttribute = (name: string, code: string, cx: Context): string =>
  curlies(call(cx.draft.use('setAttribute'), `"${name}"`, code));

function dynamicAttribute(name: string, node: t.Node, { tag, label }: Receiver, cx: Context): string {
  const { draft } = cx;
  const names = [joinWords(label, name.replace(/^(aria|data)-/, ''))];
  const kind = kindOf(name, tag);
  if (kind === 'flag') return `${name}=${curlies(flagOf(node, [joinWords('is', name), ...names], cx))}`;
  const text = isLossy(name, tag) ? undefined : interpolated(node, cx);
  if (text) return `${name}=${text}`;

  const { code, kinds } = kind === 'spelledOut' ? valueOf(node, cx, names) : textValue(node, names, cx);
  // The property of a gauge throws for NaN, which a division can give.
  if (lossAtTimes(name, tag) === 'anyValue' && isCallCode(code)) return setAttribute(name, code, cx);
  const keepsItsText = /^(width|height|size)$/.test(name)
    ? isOnly(kinds, 'number', 'nullish')
    : isOnly(kinds, 'boolean');
  const isProperty = !/^(width|height)$/.test(name) || /^(img|video|canvas|input|source)$/.test(tag);
  if (isLossy(name, tag) && isProperty) return keepsItsText ? `${name}=${curlies(code)}` : setAttribute(name, code, cx);
  if (isOnly(kinds, 'text', 'number', 'nullish')) return `${name}=${curlies(code)}`;
  if (kind === 'spelledOut') {
    if (isOnly(kinds, 'text', 'number', 'boolean')) return `${name}="${curlies(code)}"`;
    return `${name}=${curlies(name === 'value' && kinds.includes('unknown') ? code : call(draft.use('toText'), code))}`;
  }
  if (kind === 'flagOrText' && kinds.includes('boolean'))
    return `${name}=${curlies(call('if', call(draft.use('isText'), code), code, call('if', code, '""')))}`;
  if (kinds.includes('boolean')) return `${name}=${curlies(call(draft.use('unlessBoolean'), code))}`;
  if (kinds.includes('unknown')) draft.note('attribute', `${name}=${curlies(code)}`);
  return `${name}=${curlies(kinds.includes('unknown') ? code : call(draft.use('toText'), code))}`;
}

export function attributeOf({ name: prop, node }: Prop, receiver: Receiver, cx: Context): string | undefined {
  if (prop === 'style') return isNothing(node) ? undefined : styleOf(node, receiver, cx);
  const name = printedName(prop, receiver.tag || 'div');
  const literal = readyValue(node) ? undefined : literalOf(node);
  if (!literal) return dynamicAttribute(name, node, receiver, cx);
  const text = fixedText(literal.value, name, receiver.tag);
  if (text === null) return undefined;
  // Only the property turns the sound off.
  if (name === 'muted') return 'muted={{true}}';
  return kindOf(name) === 'flag' ? name : `${name}="${attributeText(text)}"`;
}
