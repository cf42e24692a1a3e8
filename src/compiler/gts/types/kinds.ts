// What a value may be at run time, as far as that changes how Ember shows it or tests it.
import type * as t from '@babel/types';
import ts from 'typescript';
import { isCall, isFunction, isJsx, isMember, memberName, withoutTypes } from '../../shared/parse/nodes';
import { type Context, localOf, propOf, readyValue, within } from '../context';
import { type Checker, membersOf } from './checker';

export type Kind = 'text' | 'number' | 'boolean' | 'nullish' | 'array' | 'object' | 'function' | 'markup' | 'unknown';
export type Kinds = readonly Kind[];

export const isOnly = (kinds: Kinds, ...allowed: Kind[]): boolean => kinds.every((kind) => allowed.includes(kind));

export const isJsxType = (type: ts.Type): boolean =>
  type.getProperties().some(({ name }) => name.startsWith('__@markup@'));

/** `ReactNode`, which says no more than `unknown` does. */
export function isAnyContent(type: ts.Type): boolean {
  const members = membersOf(type);
  return members.some(isJsxType) && members.some((member) => member.symbol?.name === 'Iterable');
}

export function kindsOfType(type: ts.Type, checker: Checker): Kinds {
  if (isAnyContent(type)) return ['unknown'];
  return membersOf(type).flatMap((member): Kinds => {
    const { flags } = member;
    if (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return ['unknown'];
    if (flags & ts.TypeFlags.StringLike) return ['text'];
    if (flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike)) return ['number'];
    if (flags & ts.TypeFlags.BooleanLike) return ['boolean'];
    if (flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike)) return ['nullish'];
    if (flags & ts.TypeFlags.Never) return [];
    if (flags & ts.TypeFlags.Instantiable) {
      const constraint = checker.ts.getBaseConstraintOfType(member);
      return constraint && constraint !== member ? kindsOfType(constraint, checker) : ['unknown'];
    }
    if (isJsxType(member)) return ['markup'];
    if (member.getCallSignatures().length) return ['function'];
    if (checker.ts.isArrayLikeType(member)) return ['array'];
    const primitive = member.isIntersection() && member.types.find((part) => !(part.flags & ts.TypeFlags.Object));
    if (primitive) return kindsOfType(primitive, checker);
    return member.getProperties().length || member.getStringIndexType() ? ['object'] : ['unknown'];
  });
}

const RESULTS: [RegExp, Kind][] = [
  [/^(to(Fixed|Upper|Lower|Locale|String|ISO|Date)\w*|trim\w*|join|replace\w*|pad\w+|charAt|repeat)$/, 'text'],
  [/^(includes|some|every|has|startsWith|endsWith|test)$/, 'boolean'],
  [/^(map|flatMap|flat|filter|sort|toSorted|reverse|toReversed|split)$/, 'array'],
];

/** Without types, the way in which the file uses a name tells something of it. */
function kindsByUse(node: t.Node, { file }: Context): Kinds {
  const uses = node.type === 'Identifier' ? (file.bindingOf(node)?.referencePaths ?? []) : [];
  return uses.flatMap(({ parent }): Kinds => {
    if (parent.type === 'BinaryExpression') return /^([-*/%]|[<>]=?)$/.test(parent.operator) ? ['number'] : [];
    const name = (isMember(parent) && memberName(parent)) || '';
    return /^(map|filter|join|some|every|reduce)$/.test(name) ? ['array'] : name === 'toFixed' ? ['number'] : [];
  });
}

function kindsWithoutType(node: t.Node, cx: Context): Kinds {
  const absent: Kinds = node.type.startsWith('Optional') ? ['nullish'] : [];
  if (isMember(node) && memberName(node) === 'length') return ['number', ...absent];
  if (node.type === 'BinaryExpression') return ['text', 'number'];
  const method = (isCall(node) && isMember(node.callee) && memberName(node.callee)) || '';
  const result = RESULTS.find(([pattern]) => pattern.test(method))?.[1];
  return result ? [result, ...absent] : ['unknown', ...kindsByUse(node, cx)];
}

export function kindsOf(wrapped: t.Node, cx: Context): Kinds {
  const node = withoutTypes(wrapped);
  const { file } = cx;
  const ready = readyValue(node);
  if (ready) return ready.kinds;
  if (isJsx(node)) return ['markup'];
  if (isFunction(node)) return ['function'];
  if (node.type === 'StringLiteral') return ['text'];
  if (node.type === 'ConditionalExpression') return [...kindsOf(node.consequent, cx), ...kindsOf(node.alternate, cx)];
  const local = localOf(node, cx);
  if (local?.kind === 'inlined') return kindsOf(local.init, within(local, cx));

  const prop = propOf(node, cx);
  const declared = prop && !node.loc && cx.component!.typeOfProp(prop.name);
  const typed = kindsOfType(declared || file.typeOf(wrapped), file.checker);
  // In a .jsx file a default is all that TypeScript knows of a prop, and callers are not bound by it.
  const isGuessed = typed.includes('unknown') || (!!prop && !file.isTypeScript);
  if (!isGuessed) return typed;
  if (prop) return [...typed, ...kindsWithoutType(node, cx), ...cx.component!.contract.kindsPassed(prop.name)];
  if (node.type === 'LogicalExpression') {
    const left = kindsOf(node.left, cx).filter((kind) => node.operator === '&&' || kind !== 'nullish');
    const flag: Kinds = node.operator === '&&' && left.includes('unknown') ? ['boolean'] : [];
    return [...left, ...flag, ...kindsOf(node.right, cx)];
  }
  const init = node.type === 'Identifier' && file.constantOf(node);
  return init && !isFunction(init) && init.end! < node.start! ? kindsOf(init, cx) : kindsWithoutType(node, cx);
}
