import type * as t from '@babel/types';
import {
  forEachChild,
  isCall,
  isElementName,
  isFunction,
  isMember,
  isOnlyType,
  isTypeWrapper,
  memberName,
} from './nodes';
import { type Declarations, scopeInside } from './scopes';

/** A use of a name that the code under inspection does not declare. `this` counts as a name. */
export interface Reference {
  name: string;
  node: t.Node;
  /** From the parent outwards, as far as the root of the inspection. */
  ancestors: Ancestry | undefined;
}

export interface Ancestry {
  node: t.Node;
  /** The field of `node` that leads to the reference. */
  key: string;
  outer: Ancestry | undefined;
}

export function namesVariable(parent: Ancestry | undefined): boolean {
  if (!parent) return true;
  const { key, node } = parent;
  if (key === 'property' || key === 'key') return 'computed' in node && node.computed === true;
  if (key === 'id') return false;
  return key !== 'label' && key !== 'meta' && key !== 'exported';
}

function namesComponent(name: string, parent: Ancestry | undefined): boolean {
  if (parent?.node.type === 'JSXOpeningElement') return !isElementName(name);
  return parent?.node.type === 'JSXMemberExpression' && parent.key === 'object';
}

function hasOwnThis(node: t.Node, key: string): boolean {
  if (key === 'key' || key === 'decorators') return false;
  return isFunction(node)
    ? node.type !== 'ArrowFunctionExpression'
    : /^(Class\w*Property|StaticBlock)$/.test(node.type);
}

/** The free references within `root`, in types excepted. `skip` leaves parts out. */
export function freeReferences(root: t.Node, skip?: (node: t.Node) => boolean): Reference[] {
  const found: Reference[] = [];
  const visit = (node: t.Node, ancestors: Ancestry | undefined, outer: Declarations | undefined, ownThis: boolean) => {
    if (isOnlyType(node) || node.type === 'ImportDeclaration' || skip?.(node)) return;
    if (node.type === 'ExportNamedDeclaration' && node.source) return;

    let name: string | undefined;
    if (node.type === 'Identifier' && namesVariable(ancestors)) name = node.name;
    else if (node.type === 'JSXIdentifier' && namesComponent(node.name, ancestors)) name = node.name;
    else if (node.type === 'ThisExpression') name = 'this';
    else if (node.type === 'Super') name = 'super';
    const isOwn = ownThis && (name === 'this' || name === 'arguments' || name === 'super');
    if (name && !isOwn && !outer?.find(name)) found.push({ name, node, ancestors });

    // The top level's names are the ones asked about, so they count as free.
    const scope = node.type === 'Program' ? outer : scopeInside(node, outer);
    forEachChild(node, (child, key) =>
      visit(child, { node, key, outer: ancestors }, scope, ownThis || hasOwnThis(node, key)),
    );
  };
  visit(root, undefined, undefined, false);
  return found;
}

export function skipTypeWrappers(ancestry: Ancestry | undefined): Ancestry | undefined {
  while (ancestry && isTypeWrapper(ancestry.node)) ancestry = ancestry.outer;
  return ancestry;
}

export function isCalled(ancestry: Ancestry | undefined): boolean {
  const parent = skipTypeWrappers(ancestry);
  return !!parent && isCall(parent.node) && parent.key === 'callee';
}

export function isWritten(ancestry: Ancestry | undefined): boolean {
  const parent = skipTypeWrappers(ancestry);
  switch (parent?.node.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.key === 'left';
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true;
    case 'UnaryExpression':
      return parent.node.operator === 'delete';
    case 'ObjectProperty':
      return parent.key === 'value' && parent.outer?.node.type === 'ObjectPattern';
    default:
      return false;
  }
}

/** The member expression that reads a property of the reference, if there is one. */
export function memberAbove(ancestry: Ancestry | undefined): Ancestry | undefined {
  const parent = skipTypeWrappers(ancestry);
  return parent && isMember(parent.node) && parent.key === 'object' ? parent : undefined;
}

export const ARRAY_MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
export const COLLECTION_MUTATORS = /^(add|set|delete|clear|append)$/;

/** Whether the object that a reference holds is changed there: `x.a = 1`, `x.list.push(1)`. */
export function isMutated({ ancestors }: Reference): boolean {
  for (let member = memberAbove(ancestors); member; member = memberAbove(member.outer)) {
    const name = (isMember(member.node) && memberName(member.node)) || '';
    const mutates = ARRAY_MUTATORS.test(name) || COLLECTION_MUTATORS.test(name);
    if (isWritten(member.outer) || (mutates && isCalled(member.outer))) return true;
  }
  return false;
}

export function isInsideFunction({ ancestors }: Reference): boolean {
  for (let above = ancestors; above; above = above.outer) if (isFunction(above.node)) return true;
  return false;
}
