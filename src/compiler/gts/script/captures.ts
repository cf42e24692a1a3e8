// The values that a piece of code needs from the template, once it is a function of the module.
import type { Binding } from '@babel/traverse';
import * as t from '@babel/types';
import { isBrowserGlobal, isGlobal } from '../../shared/markup/globals';
import { camelize, isSegment } from '../../shared/names';
import { contains, isCall, isFunction, isMember, memberName } from '../../shared/parse/nodes';
import { type Context, MustRunInOrder, propOf } from '../context';
import { isPathCode } from '../markup/nodes';
import { typeText } from '../types/type-text';
import { hasBlock } from './conditions';
import { changesOf } from './mutation';
import { lostAt } from './narrowing';
import { plainCodeOf, variableCode } from './values';

export interface Captures {
  /** With their types. */
  params: string[];
  args: string[];
  replacements: Map<t.Node, string>;
}

/** `user`, `user.address` and `user.address.city`, as far as reading ahead of time changes nothing. */
function stepsFrom(reference: t.Node, { file }: Context): t.Node[] {
  const steps = [reference];
  for (let path = file.pathOf(reference); path.key === 'object';) {
    path = path.parentPath!;
    const { node, parent, key } = path;
    const isWritten = (t.isAssignmentExpression(parent) && key === 'left') || t.isUpdateExpression(parent);
    const name = (t.isMemberExpression(node) && !node.computed && memberName(node)) || '';
    if (!isSegment(name) || name === 'length' || isWritten || key === 'callee' || key === 'tag') break;
    steps.push(node);
  }
  return steps;
}

function isOnlyTested(node: t.Node, cx: Context): boolean {
  const { parent, key } = cx.file.pathOf(node);
  if (t.isLogicalExpression(parent))
    return (parent.operator === '&&' && key === 'left') || (parent.operator !== '??' && isOnlyTested(parent, cx));
  if (isCall(parent)) return t.isIdentifier(parent.callee, { name: 'Boolean' });
  return key === 'test' || t.isUnaryExpression(parent, { operator: '!' });
}

function refuseUndeclared(reference: t.Identifier | t.JSXIdentifier, { file }: Context): void {
  const { name } = reference;
  if (
    file.typeScriptDeclarationOf(name) ||
    isGlobal(name) ||
    isBrowserGlobal(name) ||
    /^(undefined|process|arguments)$/.test(name)
  )
    return;
  file.refuse(
    reference,
    `\`${name}\`, which nothing declares, in JavaScript`,
    'Import it, or call it directly in the JSX.',
  );
}

/** The uses of each variable that the code does not declare itself. A prop of `props` counts as a variable. */
function usesIn(parts: t.Node[], cx: Context, self: Binding | undefined): Map<unknown, t.Node[]> {
  const { file } = cx;
  const hasJsx = parts.some((part) => file.hasJsx(part));
  const uses = new Map<unknown, t.Node[]>();
  for (const reference of parts.flatMap((part) => file.referencesIn(part))) {
    const binding = file.bindingOf(reference);
    if (!binding && !hasJsx) refuseUndeclared(reference, cx);
    if (!binding || binding === self || binding.scope.path.isProgram()) continue;
    if (parts.some((part) => contains(part, binding.identifier))) continue;
    const parent = file.parentOf(reference);
    const prop = !hasJsx && isMember(parent) && parent.object === reference && propOf(parent, cx);
    const key = prop ? prop.name : binding;
    uses.set(key, [...(uses.get(key) ?? []), prop ? parent : reference]);
  }
  return uses;
}

export interface CaptureOptions {
  /** The variable that holds the code, if that calls itself. */
  self?: Binding | undefined;
  /** Variables that the code may assign, because it hands them back. */
  returned?: Binding[];
}

/** The first use of a path has the type that it came with. Later ones may owe theirs to a condition that moves along. */
function isNarrowedOutside(uses: t.Node[], cx: Context): boolean {
  const steps = uses.flatMap((use) => stepsFrom(use, cx));
  const texts = steps.map((step) => cx.file.textOf(step));
  const isFirst = (at: number) => texts.indexOf(texts[at]!) === at;
  const isNarrowed = (step: t.Node) =>
    !cx.file.checker.ts.isTypeAssignableTo(
      cx.file.checker.declaredTypeOf(cx.file.filename, step),
      cx.file.typeOf(step),
    );
  // What Glint knows of a property does not reach a function that takes the whole object.
  const isShared = (at: number) => uses.length === texts.filter((text) => text === texts[at]).length;
  return steps.some(
    (step, at) => isFirst(at) && (!!lostAt(step, cx) || (cx.file.keepsTypes && !isShared(at) && isNarrowed(step))),
  );
}

/** A path as the function must write it, to say what a condition around the call had shown. */
function withCasts(name: string, steps: t.Node[], cx: Context): [last: t.Node, written: string] {
  const { file } = cx;
  const kept = steps.slice(
    0,
    Math.max(
      0,
      steps.findLastIndex((step) => lostAt(step, cx)),
    ) + 1,
  );
  const written = kept.reduce((before, step, at) => {
    const path = at ? `${before}.${memberName(step as t.MemberExpression)}` : before;
    const lost = lostAt(step, cx);
    return lost === 'kind' ? `(${path} as ${typeText(file.typeOf(step), file)})` : lost ? `${path}!` : path;
  }, name);
  return [kept.at(-1)!, written];
}

export function capturesOf(parts: t.Node[], cx: Context, { self, returned = [] }: CaptureOptions = {}): Captures {
  const { file, draft } = cx;
  const captures: Captures = { params: [], args: [], replacements: new Map() };
  const hasJsx = parts.some((part) => file.hasJsx(part));
  const isInside = (node: t.Node) => parts.some((part) => contains(part, node));
  const isDeferred = (use: t.Node) => !!file.pathOf(use).findParent(({ node }) => isFunction(node) && isInside(node));
  const names = new Set(parts.flatMap((part) => file.variableNamesIn(part)));

  for (const variables of usesIn(parts, cx, self).values()) {
    const variable = variables[0]!;
    const binding = file.bindingOf(variable);
    const isChanged = !!binding && changesOf(binding, file).some(isInside);
    if (isChanged && !(binding.kind === 'param' && returned.includes(binding))) throw new MustRunInOrder();

    const prop = propOf(variable, cx);
    const isTest = !!prop && !hasJsx && !prop.fallback && variables.every((use) => isOnlyTested(use, cx));
    const root = isTest ? hasBlock(prop, 'truth', cx) : variableCode(variable, cx, variables);
    // Where only one property is read, the function takes that property.
    const needsCasts = !isChanged && !isTest && isNarrowedOutside(variables, cx);
    const takesWhole = hasJsx || isChanged || needsCasts || !isPathCode(root);
    const ways = variables.map((use) => (takesWhole || isDeferred(use) ? [use] : stepsFrom(use, cx)));
    const depth = ways[0]!.findLastIndex(
      (step, at) => !at || ways.every((way) => way[at] && file.textOf(way[at]) === file.textOf(step)),
    );
    const uses = ways.map((way) => way[depth]!);
    const arg = depth ? plainCodeOf(uses[0]!, cx)! : root;

    let name = binding && !depth ? (file.renamed.get(binding) ?? binding.identifier.name) : '';
    // A function that has moved to the module under its own name is in reach already.
    if (arg === name && draft.added.has(name) && !cx.taken.includes(name) && cx.locals.has(binding!)) continue;
    if (!name) {
      const wanted = t.toIdentifier(camelize(memberName(uses[0] as t.MemberExpression)!));
      names.add((name = names.has(wanted) ? draft.freshName(`${wanted}Value`) : wanted));
    }
    for (const use of uses.filter((found) => !t.isJSXIdentifier(found))) {
      const [last, written] = needsCasts
        ? withCasts(name, stepsFrom(use, cx), { ...cx, narrowed: [], locals: new Map() })
        : [use, name];
      captures.replacements.set(last, written);
    }
    const type = isChanged || needsCasts ? file.checker.declaredTypeOf(file.filename, uses[0]!) : file.typeOf(uses[0]!);
    captures.params.push(
      file.keepsTypes ? `${name}: ${arg.startsWith('(has-block') ? 'boolean' : typeText(type, file)}` : name,
    );
    captures.args.push(arg);
  }
  return captures;
}
