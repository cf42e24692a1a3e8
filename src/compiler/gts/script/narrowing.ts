// Glint narrows a type for `{{#if a}}` and `(eq a "b")`, but cannot see into a function that a condition calls.
import * as t from '@babel/types';
import { isMember, withoutTypes } from '../../shared/parse/nodes';
import type { Context } from '../context';

function rootOf(wrapped: t.Node): t.Node {
  const node = withoutTypes(wrapped);
  return isMember(node) && !node.computed ? rootOf(node.object) : node;
}

const isPath = (node: t.Node) => t.isIdentifier(rootOf(node));

function isFollowed(wrapped: t.Node, cx: Context): boolean {
  const node = withoutTypes(wrapped);
  if (t.isUnaryExpression(node, { operator: '!' })) return isFollowed(node.argument, cx);
  if (!t.isBinaryExpression(node)) return isPath(node);
  const isSimple = [node.left, node.right].every((side) => isPath(side) || t.isLiteral(side));
  return isSimple && (/^[!=]==$/.test(node.operator) ? cx.draft.hasOperators : t.isNullLiteral(node.right));
}

/** The context in the branches of a condition. */
export function guardedBy(test: t.Node, cx: Context, isSeen = isFollowed(test, cx)): Context {
  const bindings = cx.file.referencesIn(test).flatMap((reference) => cx.file.bindingOf(reference) ?? []);
  return isSeen
    ? { ...cx, narrowed: [...cx.narrowed, ...bindings.map(({ path }) => path.node)] }
    : { ...cx, obscured: [...cx.obscured, ...bindings] };
}

/** What TypeScript knew of this very name or property, and Glint will not: that it is there, or which kind it is. */
export function lostAt(node: t.Node, cx: Context): 'presence' | 'kind' | undefined {
  const { file } = cx;
  const binding = file.keepsTypes && file.bindingOf(rootOf(node));
  if (!binding || binding.scope.path.isProgram()) return undefined;
  const { node: declaration } = binding.path;
  // A variable is narrowed by what it starts with too, and Glint sees only that.
  const isSeen = cx.narrowed.includes(declaration) || (t.isVariableDeclarator(declaration) && cx.locals.has(binding));
  if (isSeen && !cx.obscured.includes(binding)) return undefined;
  const { ts } = file.checker;
  const [declared, known] = [file.checker.declaredTypeOf(file.filename, node), file.typeOf(node)];
  if (ts.isTypeAssignableTo(declared, known)) return undefined;
  return ts.isTypeAssignableTo(ts.getNonNullableType(declared), known) ? 'presence' : 'kind';
}

/** Whether Glint will know less of a variable or a path than TypeScript did. */
export function isHiddenFromGlint(wrapped: t.Node, cx: Context): boolean {
  const node = withoutTypes(wrapped);
  return !!lostAt(node, cx) || (isMember(node) && !node.computed && isHiddenFromGlint(node.object, cx));
}
