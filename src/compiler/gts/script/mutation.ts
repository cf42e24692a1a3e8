// Where a variable changes. Ember keeps the result of a helper, so what changes a value must run with what makes it.
import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { ARRAY_MUTATORS } from '../../shared/names';
import { isCall, isMember, isTypeWrapper, memberName } from '../../shared/parse/nodes';
import type { SourceModule } from '../source-module';

const MUTATORS = /^(add|append|clear|delete|next|set([A-Z]\w*)?)$/;

function changesObject(reference: NodePath, isMadeHere: boolean, isEmpty: boolean): boolean {
  let path = reference;
  while ((path.key === 'object' && isMember(path.parent)) || isTypeWrapper(path.parent)) path = path.parentPath!;
  const { node, parent, parentPath, key, listKey } = path;
  if (isMember(node)) {
    const method = (key === 'callee' && memberName(node)) || '';
    if (ARRAY_MUTATORS.test(method) || MUTATORS.test(method)) return true;
    if (t.isAssignmentExpression(parent)) return key === 'left';
    if (t.isUpdateExpression(parent) || t.isUnaryExpression(parent, { operator: 'delete' })) return true;
  }
  if (listKey !== 'arguments' || !isCall(parent)) return false;
  if (key === 0 && t.matchesPattern(parent.callee, 'Object.assign')) return true;
  // An empty object is passed to be filled, and a call whose result is not used is there to change something.
  return (
    (isEmpty && node === reference.node && t.isIdentifier(parent.callee)) ||
    (isMadeHere && parentPath!.parentPath!.isExpressionStatement())
  );
}

/** The places that assign a variable, or that change an object which its declaration made. */
export function changesOf(binding: Binding, file: SourceModule): t.Node[] {
  const { node } = binding.path;
  const assignments = binding.constantViolations.map((path) => path.node);
  const init = t.isVariableDeclarator(node) ? node.init : undefined;
  if (!init || t.isIdentifier(init) || isMember(init)) return assignments;
  const isLiteral = t.isArrayExpression(init) || t.isObjectExpression(init) || t.isNewExpression(init);
  const isEmpty = /^(\[\]|\{\}|new (Map|Set)(<.*>)?\(\))$/.test(file.textOf(init));
  const owner = file.pathOf(node).getFunctionParent();
  const changes = binding.referencePaths.filter((path) =>
    changesObject(path, isLiteral && path.getFunctionParent() === owner, isEmpty),
  );
  return [...assignments, ...changes.map((path) => path.node)];
}

export const isChanged = (binding: Binding, file: SourceModule): boolean => changesOf(binding, file).length > 0;
