// An expression as Handlebars: directly where that means the same, and otherwise as a call of a new function.
import * as t from '@babel/types';
import { isSegment } from '../../shared/names';
import {
  type Call,
  isCall,
  isFunction,
  isMember,
  type Member,
  memberName,
  withoutTypes,
} from '../../shared/parse/nodes';
import {
  type Context,
  localOf,
  MustRunInOrder,
  type PropLocal,
  propOf,
  readyValue,
  type Value,
  within,
} from '../context';
import { argumentName } from '../contract';
import { dialectCall, dialectPath } from '../dialect';
import { builtIn, operator } from '../draft';
import { call, isCallCode, isPathCode, quoted } from '../markup/nodes';
import { membersOf } from '../types/checker';
import { refuseCallOfComponent } from '../types/declarations';
import { isOnly, kindsOf } from '../types/kinds';
import { asBoolean, choose, plainTestOf } from './conditions';
import { liftExpression, liftFunction } from './lift';
import { namesForValue } from './naming';
import { guardedBy, isHiddenFromGlint, lostAt } from './narrowing';

const COMPARISONS = { '===': 'eq', '!==': 'neq', '<': 'lt', '<=': 'lte', '>': 'gt', '>=': 'gte' } as const;

/** The argument that carries a prop, with no claim that it cannot be a block. */
export function argumentOf({ name, read }: PropLocal, cx: Context): string {
  cx.component!.contract.named.add(name);
  const argument = `@${argumentName(name)}`;
  if (argument !== `@${name}`) cx.draft.note('renamed', argument);
  return read?.() ?? argument;
}

function propCode(prop: PropLocal, cx: Context): string {
  cx.component!.contract.values.add(prop.name);
  if (prop.name === 'children') cx.draft.note('children-value', '@children');
  return argumentOf(prop, cx);
}

/** `props` as an object, with the props that the code can read of it. */
function propsObject(omitted: string[], uses: t.Node[], cx: Context): string {
  const component = cx.component!;
  const read = uses.map((use) => cx.file.parentOf(use)).map((parent) => isMember(parent) && memberName(parent));
  const isWhole = !read.every(Boolean);
  if (isWhole) component.contract.takesAll = true;
  const names = isWhole ? component.allProps() : [...new Set(read as string[])];
  const fields = names.filter((name) => !omitted.includes(name) && isSegment(name));
  return call(cx.draft.use('hash'), ...fields.map((name) => `${name}=${propCode({ kind: 'prop', name }, cx)}`));
}

/** A variable, or a prop that is read as `props.name`. */
export function variableCode(node: t.Node, cx: Context, uses = [node]): string {
  const { file } = cx;
  const prop = propOf(node, cx);
  if (prop) return propCode(prop, cx);
  const binding = file.bindingOf(node)!;
  const local = localOf(node, cx);
  const { name } = binding.identifier;
  switch (local?.kind) {
    case 'value':
      return local.read();
    case 'inlined':
      return codeOf(local.init, within(local, cx), [`${name}Of`]);
    case 'props':
      return propsObject(local.omitted, uses, cx);
    case 'ref':
      return file.refuse(
        node,
        'A forwarded `ref` that is used as a value',
        'Put it only on an element, or keep the file as JSX.',
      );
    case undefined:
      if (cx.scope.getBinding(name) === binding) return file.renamed.get(binding) ?? name;
  }
  throw new MustRunInOrder();
}

/** A name that a template can write. Ember reads `log` or `action` as its own keyword in some places. */
function nameCode(node: t.Identifier, cx: Context): string | undefined {
  if (cx.file.reactNameOf(node)) return undefined;
  const isEnum = t.isTSEnumDeclaration(cx.file.typeScriptDeclarationOf(node.name), { const: undefined });
  if (!cx.file.bindingOf(node)) return node.name === 'undefined' || isEnum ? node.name : undefined;
  if (
    !localOf(node, cx) &&
    /^(log|action|component|helper|modifier|mount|outlet|each|unless|unbound|readonly|mut)$/.test(node.name)
  )
    builtIn(node.name, cx);
  return variableCode(node, cx);
}

export function memberCode(object: string, name: string, cx: Context): string | undefined {
  if (isPathCode(object) && isSegment(name)) return `${object}.${name}`;
  const key = /^\d+$/.test(name) ? name : name && !name.includes('.') && quoted(name);
  return key ? call(cx.draft.use('get'), object, key) : undefined;
}

function memberOf(node: Member, cx: Context): string | undefined {
  const name = memberName(node);
  // Ember reads a path through null, and Glint knows that.
  const hasOwnType = t.isTSAsExpression(node.object) || lostAt(withoutTypes(node.object), cx) === 'kind';
  const object = hasOwnType && cx.file.keepsTypes ? undefined : plainCodeOf(node.object, cx);
  if (!object || !isPathCode(object)) return undefined;
  if (name !== undefined) return memberCode(object, name, cx);
  // `get` reads a dot in its key as a path.
  const hasNoDots = membersOf(cx.file.typeOf(node.property)).every((type) =>
    type.isStringLiteral() ? /^[^.]+$/.test(type.value) : type.isNumberLiteral(),
  );
  const key = hasNoDots && directCodeOf(node.property, cx);
  return key && !node.optional ? call(cx.draft.use('get'), object, key) : undefined;
}

function allOf(nodes: (t.Node | null)[], cx: Context): string[] | undefined {
  const codes = nodes.map((node) => (node ? directCodeOf(node, cx) : undefined));
  return codes.every((code) => code !== undefined) ? codes : undefined;
}

function callOf(node: Call, cx: Context): string | undefined {
  const callee = withoutTypes(node.callee);
  if (t.isIdentifier(callee, { name: 'Boolean' }) && !cx.file.bindingOf(callee)) return asBoolean(node, cx);
  const isBind = isMember(callee) && memberName(callee) === 'bind' && t.isNullLiteral(node.arguments[0]);
  const bound = isBind && allOf([callee.object, ...node.arguments.slice(1)], cx);
  if (bound) return call(cx.draft.use('fn'), ...bound);
  refuseCallOfComponent(node, cx.draft);
  // Ember would keep an array from one call to the next, with what the function did to it.
  if (node.arguments.some((arg) => t.isArrayExpression(arg))) return undefined;
  // A method needs its `this`.
  if (node.optional || !(t.isIdentifier(callee) || propOf(callee, cx))) return undefined;
  const [target, ...args] = allOf([callee, ...node.arguments], cx) ?? [];
  return target && calling(target, args, cx);
}

/** The call of a function, which `fn` may have bound. */
export function calling(target: string, args: string[], cx: Context): string | undefined {
  if (isPathCode(target)) return call(target, ...args);
  const bound = `(${cx.draft.use('fn')} `;
  return target.startsWith(bound) ? call(target.slice(bound.length, -1), ...args) : undefined;
}

function logicalOf(node: t.LogicalExpression, cx: Context): string | undefined {
  const [left, right] = [directCodeOf(node.left, cx), directCodeOf(node.right, guardedBy(node.left, cx, false))];
  if (!left || !right) return undefined;
  // The helper would evaluate a call that JavaScript skips.
  if (node.operator === '??') return isCallCode(right) ? undefined : call(cx.draft.use('orElse'), left, right);
  const kinds = kindsOf(node.left, cx);
  if (kinds.includes('array') || kinds.includes('unknown')) return undefined;
  if (cx.draft.hasOperators) return call(builtIn(node.operator === '&&' ? 'and' : 'or', cx), left, right);
  return node.operator === '&&' ? call('if', left, right, left) : call('if', left, left, right);
}

function comparisonOf(node: t.BinaryExpression, cx: Context): string | undefined {
  const test = /^[!=]=/.test(node.operator) && plainTestOf(node, cx, true);
  if (test) return asBoolean(node, cx);
  const name = COMPARISONS[node.operator as keyof typeof COMPARISONS];
  const isOrdering = /^[<>]/.test(node.operator);
  if (isOrdering && ![node.left, node.right].every((side) => isOnly(kindsOf(side, cx), 'number', 'unknown')))
    return undefined;
  const sides = name ? [node.left, node.right].map((side) => (isOrdering ? directCodeOf : plainCodeOf)(side, cx)) : [];
  return sides[0] && sides[1] && call(operator(name, cx), sides[0], sides[1]);
}

function templateLiteralOf({ quasis, expressions }: t.TemplateLiteral, cx: Context): string | undefined {
  // `concat` leaves out null and undefined, which JavaScript spells out.
  const values = expressions.every((part) => isOnly(kindsOf(part, cx), 'text', 'number')) && allOf(expressions, cx);
  const texts = quasis.map(({ value }) => quoted(value.cooked!));
  if (!values || texts.includes(undefined)) return undefined;
  if (!values.length) return texts[0];
  const parts = texts.flatMap((text, at) => [text!, values[at] ?? '""']).filter((part) => part !== '""');
  return call(cx.draft.use('concat'), ...parts);
}

/** The Handlebars for an expression, if it needs no new function, whatever Glint then knows of its type. */
export function plainCodeOf(wrapped: t.Node, cx: Context): string | undefined {
  const node = withoutTypes(wrapped);
  const known = readyValue(node)?.code ?? cx.given.get(wrapped) ?? dialectPath(node, cx);
  if (known) return known;
  if (propOf(node, cx)) return variableCode(node, cx);
  if (isMember(node)) return memberOf(node, cx);
  if (isCall(node)) return dialectCall(node, cx) ?? callOf(node, cx);
  switch (node.type) {
    case 'Identifier':
      return nameCode(node, cx);
    case 'StringLiteral':
      return quoted(node.value);
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return String(node.value).includes('e+') || String(node.value).includes('e-') ? undefined : String(node.value);
    case 'NullLiteral':
      return 'null';
    case 'TemplateLiteral':
      return templateLiteralOf(node, cx);
    case 'UnaryExpression':
      if (node.operator === '!') return asBoolean(node, cx);
      return /^-[1-9]\d*(\.\d+)?$/.test(cx.file.textOf(node)) ? cx.file.textOf(node) : undefined;
    case 'BinaryExpression':
      return comparisonOf(node, cx);
    case 'LogicalExpression':
      return logicalOf(node, cx);
    case 'ConditionalExpression': {
      const test = plainTestOf(node.test, cx);
      const [yes, no] = (test && allOf([node.consequent, node.alternate], guardedBy(node.test, cx))) || [];
      return yes && choose(test!, yes, no!);
    }
    case 'ArrayExpression': {
      const items = allOf(node.elements, cx);
      return items && call(cx.draft.use('array'), ...items);
    }
    default:
      return undefined;
  }
}

/** The same, unless Glint would lose a cast, or what a condition tells about the type. */
export function directCodeOf(node: t.Node, cx: Context): string | undefined {
  const isCast = cx.file.keepsTypes && (t.isTSAsExpression(node) || t.isTSNonNullExpression(node));
  return !cx.given.has(node) && (isCast || isHiddenFromGlint(node, cx)) ? undefined : plainCodeOf(node, cx);
}

/** `names` are for the function, if one is needed. */
export function codeOf(node: t.Node, cx: Context, names?: string[]): string {
  const { notes } = cx.draft;
  const noted = notes.length;
  const direct = directCodeOf(node, cx);
  if (direct) return direct;
  notes.length = noted;
  const inner = withoutTypes(node);
  names ??= namesForValue(node, kindsOf(node, cx));
  return isFunction(inner) ? liftFunction(inner, names, cx) : liftExpression(node, names, cx);
}

/** For a place that takes null and undefined too, as a list or a text does. */
export function lenientCodeOf(node: t.Node, cx: Context): string {
  const isPath = /^(Identifier|(Optional)?MemberExpression)$/.test(node.type) && lostAt(node, cx) !== 'kind';
  return (isPath && plainCodeOf(node, cx)) || codeOf(node, cx);
}

export const valueOf = (node: t.Node, cx: Context, names?: string[]): Value => ({
  code: codeOf(node, cx, names),
  kinds: kindsOf(node, cx),
});
