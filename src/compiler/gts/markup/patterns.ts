// Variables and parameters: a path stands for itself, and anything that is computed gets a `{{#let}}`.
import type { Binding } from '@babel/traverse';
import * as t from '@babel/types';
import { isFunction, isMember, staticKey, withoutTypes } from '../../shared/parse/nodes';
import {
  type Context,
  localOf,
  type Locals,
  type PropLocal,
  propOf,
  propStandIn,
  readyValue,
  standIn,
  withLocal,
} from '../context';
import { argumentName } from '../contract';
import { blockParameter } from '../draft';
import { capturesOf } from '../script/captures';
import { isNothing } from '../script/conditions';
import { liftBody } from '../script/lift';
import { joinWords } from '../script/naming';
import { rewrite } from '../script/rewrite';
import { codeOf, memberCode } from '../script/values';
import type { SourceModule } from '../source-module';
import { isOnly, kindsOf, kindsOfType } from '../types/kinds';
import { typeText } from '../types/type-text';
import { isMarkup } from './content';
import { block, call, isCallCode, type Markup } from './nodes';

export type Continue = (cx: Context) => Markup[];

/** Names a value for the markup that follows. It is computed, and written, only if that markup reads it. */
export function withLet(
  wanted: string,
  compute: () => string,
  cx: Context,
  next: (read: () => string, inner: Context) => Markup[],
  binding?: Binding,
): Markup[] {
  const [name, inner] = blockParameter(wanted, cx, binding);
  let isRead = false;
  const body = next(() => ((isRead = true), name), inner);
  if (!isRead) return body;
  const code = compute();
  const [only, other] = body;
  const [, values, names] =
    (only?.type === 'block' && only.keyword === 'let' && !other && /^(.*) as \|(.*)\|$/s.exec(only.head)) || [];
  const isIndependent = values && !values.split(/[\s().=]/).includes(name);
  return isIndependent && only?.type === 'block'
    ? [{ ...only, head: `${code} ${values} as |${name} ${names}|` }]
    : [block('let', `${code} as |${name}|`, body)];
}

/** A variable that is read once, between braces, needs no name. */
function isReadOnce({ referencePaths: [only, other], scope, constant }: Binding): boolean {
  const isShown = !!only?.parentPath?.isJSXExpressionContainer();
  return constant && !other && isShown && only!.getFunctionParent() === scope.getFunctionParent()?.path;
}

export function bindValue(
  binding: Binding,
  compute: () => string,
  cx: Context,
  next: Continue,
  isCheap = false,
): Markup[] {
  if (isCheap || isReadOnce(binding)) return next(withLocal(cx, binding, { kind: 'value', read: compute }));
  const named = (read: () => string, inner: Context) => next(withLocal(inner, binding, { kind: 'value', read }));
  return withLet(binding.identifier.name, compute, cx, named, binding);
}

function isPath(wrapped: t.Node, cx: Context): boolean {
  const node = withoutTypes(wrapped);
  const ready = readyValue(node);
  if (ready) return !isCallCode(ready.code);
  if (node !== wrapped && cx.file.keepsTypes) return false;
  if (isMember(node)) return !node.computed && isPath(node.object, cx);
  return (
    (t.isIdentifier(node) && localOf(node, cx)?.kind !== 'inlined') ||
    (t.isLiteral(node) && !t.isTemplateLiteral(node) && !t.isRegExpLiteral(node))
  );
}

const withDefault = (code: string, fallback: t.Node, name: string, cx: Context) =>
  call(cx.draft.use('withDefault'), code, codeOf(fallback, cx, [joinWords('default', name)]));

function bindProp(target: t.Node, name: string, cx: Context, next: Continue): Markup[] {
  const { contract } = cx.component!;
  contract.named.add(name);
  const [left, fallback] = t.isAssignmentPattern(target) ? [target.left, target.right] : [target];
  if (!t.isIdentifier(left)) return bindPattern(target, propStandIn(name), cx, next);
  const binding = cx.file.bindingOf(left)!;
  const prop: PropLocal = { kind: 'prop', name };
  if (!fallback || t.isIdentifier(fallback, { name: 'undefined' })) return next(withLocal(cx, binding, prop));
  const compute = () => withDefault(`@${argumentName(name)}`, fallback, name, cx);
  const bound = (read: () => string, inner: Context) => next(withLocal(inner, binding, { ...prop, fallback, read }));
  return isReadOnce(binding) ? bound(compute, cx) : withLet(left.name, compute, cx, bound, binding);
}

/** `omitted` are the props that an earlier pattern took. */
export function bindProps(pattern: t.Node, omitted: string[], cx: Context, next: Continue): Markup[] {
  const { file } = cx;
  if (t.isAssignmentPattern(pattern)) return bindProps(pattern.left, omitted, cx, next);
  if (t.isIdentifier(pattern)) return next(withLocal(cx, file.bindingOf(pattern)!, { kind: 'props', omitted }));
  const step = ([property, ...rest]: t.Node[], taken: string[], here: Context): Markup[] => {
    if (!property) return next(here);
    if (t.isRestElement(property)) return bindProps(property.argument, taken, here, next);
    const name = t.isObjectProperty(property) ? staticKey(property.key, property.computed) : undefined;
    if (name === undefined) return file.refuse(property, 'A prop whose name is computed', 'Write its name out.');
    return bindProp((property as t.ObjectProperty).value, name, here, (inner) => step(rest, [...taken, name], inner));
  };
  return step(t.isObjectPattern(pattern) ? pattern.properties : [pattern], omitted, cx);
}

/** Without types, a row is taken for an array, and the result of a call for any iterable. */
function isArray(pattern: t.Node, file: SourceModule): boolean {
  const kinds = kindsOfType(file.typeOf(pattern), file.checker);
  return isOnly(kinds, 'array') || (kinds.includes('unknown') && isFunction(file.parentOf(pattern)));
}

/** The parts of a pattern with their keys, unless it has a rest, a computed key, or reads something other than an array. */
function partsOf(pattern: t.Node, { file }: Context): [key: string, target: t.Node][] | undefined {
  const parts = t.isObjectPattern(pattern)
    ? pattern.properties.map((part) => t.isObjectProperty(part) && [staticKey(part.key, part.computed), part.value])
    : (pattern as t.ArrayPattern).elements.flatMap((part, at) =>
        part ? [!t.isRestElement(part) && [String(at), part]] : [],
      );
  const isIndexed = t.isObjectPattern(pattern) || isArray(pattern, file);
  return isIndexed && parts.every((part) => part && /^[^.\\"]+$/.test((part[0] as string) ?? ''))
    ? (parts as [string, t.Node][])
    : undefined;
}

/** Binds variables to the properties of the object that a new function returns. */
export function bindResults(bindings: Binding[], compute: () => string, cx: Context, next: Continue): Markup[] {
  if (bindings.length === 1) return bindValue(bindings[0]!, compute, cx, next);
  return withLet('computed', compute, cx, (read, inner) =>
    next(
      bindings.reduce(
        (all, binding) =>
          withLocal(all, binding, { kind: 'value', read: () => `${read()}.${binding.identifier.name}` }),
        inner,
      ),
    ),
  );
}

export function returnOf(bindings: Binding[], { file }: Context): string {
  const fields = bindings.map(
    (binding) => [binding.identifier.name, file.renamed.get(binding) ?? binding.identifier.name] as const,
  );
  if (fields.length === 1) return `return ${fields[0]![1]};`;
  return `return { ${fields.map(([key, name]) => (key === name ? key : `${key}: ${name}`)).join(', ')} };`;
}

function bindInJavaScript(pattern: t.Node, init: t.Node, from: Context, cx: Context, next: Continue): Markup[] {
  const { file, draft } = cx;
  const bindings = Object.values(t.getBindingIdentifiers(pattern)).map((name) => file.bindingOf(name)!);
  const compute = () => {
    const { params, args, replacements } = capturesOf([pattern], cx);
    const isTyped = !file.keepsTypes || !!(pattern as t.ObjectPattern).typeAnnotation;
    const param =
      rewrite(pattern, draft, replacements) +
      (isTyped ? '' : `: ${typeText(file.typeOf(init.loc ? init : pattern), file)}`);
    const captures = { params: [...params, param], args: [...args, codeOf(init, from)], replacements };
    return liftBody(pattern, ['partsOf'], captures, returnOf(bindings, cx), cx);
  };
  return bindResults(bindings, compute, cx, next);
}

/** `locals` are the variables that `init` sees, where those are not the pattern's. */
export function bindPattern(
  pattern: t.Node,
  init: t.Node | undefined,
  cx: Context,
  next: Continue,
  locals: Locals = cx.locals,
): Markup[] {
  const from = { ...cx, locals };
  if (t.isAssignmentPattern(pattern)) {
    if (!init || t.isIdentifier(init, { name: 'undefined' })) return bindPattern(pattern.left, pattern.right, cx, next);
    const kinds = kindsOf(init, from);
    if (!kinds.includes('nullish') && !kinds.includes('unknown'))
      return bindPattern(pattern.left, init, cx, next, locals);
    const name = t.isIdentifier(pattern.left) ? pattern.left.name : 'value';
    const compute = () => withDefault(codeOf(init, from), pattern.right, name, cx);
    if (t.isIdentifier(pattern.left)) return bindValue(cx.file.bindingOf(pattern.left)!, compute, cx, next);
    return withLet(name, compute, cx, (read, inner) =>
      bindPattern(pattern.left, standIn({ value: { code: read(), kinds } }), inner, next),
    );
  }
  const value = init ?? t.identifier('undefined');
  const source = localOf(value, from);
  if (source?.kind === 'props') return bindProps(pattern, source.omitted, cx, next);

  if (t.isIdentifier(pattern)) {
    const binding = cx.file.bindingOf(pattern)!;
    const prop = propOf(value, from);
    if (prop) return next(withLocal(cx, binding, prop));
    if (isFunction(withoutTypes(value)) || isNothing(value) || isMarkup(value, from))
      return next(withLocal(cx, binding, { kind: 'inlined', init: value, locals }));
    return bindValue(
      binding,
      () => codeOf(value, from, [joinWords(pattern.name, 'of')]),
      cx,
      next,
      isPath(value, from),
    );
  }

  const parts = partsOf(pattern, cx);
  if (!parts) return bindInJavaScript(pattern, value, from, cx, next);
  const bindParts = (read: () => string, inner: Context) => {
    const code = read();
    const pairs = parts.map(([key, target]): [t.Node, t.Node] => [
      target,
      standIn({ value: { code: memberCode(code, key, cx)!, kinds: ['unknown'] } }),
    ]);
    return bindAll(pairs, inner, next);
  };
  const compute = () => codeOf(value, from);
  return isPath(value, from) ? bindParts(compute, cx) : withLet('parts', compute, cx, bindParts);
}

export function bindAll(
  [pair, ...rest]: [t.Node, t.Node | undefined][],
  cx: Context,
  next: Continue,
  locals?: Locals,
): Markup[] {
  return pair ? bindPattern(pair[0], pair[1], cx, (inner) => bindAll(rest, inner, next, locals), locals) : next(cx);
}
