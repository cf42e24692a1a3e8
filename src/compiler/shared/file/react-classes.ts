// Tells React's classes from Ember's.
import type * as t from '@babel/types';
import type { Compilation } from '../compilation';
import {
  forEachChild,
  isCall,
  isClass,
  isMember,
  type Member,
  memberName,
  staticKey,
  withoutTypes,
} from '../parse/nodes';
import type { Declarations } from '../parse/scopes';
import type { Imports } from './imports';

/** `unknown`: another file has the superclass, so only the run time can tell. `none`: nothing declares one. */
export type Family = 'react' | 'ember' | 'unknown' | 'none';

export const LIFECYCLE =
  /^(component(Did|Will)\w+|shouldComponentUpdate|getSnapshotBeforeUpdate|getDerivedStateFrom\w+|UNSAFE_\w+|contextType|defaultProps)$/;

export const UPDATERS = /^(setState|forceUpdate)$/;

export function findAll<Found extends t.Node>(root: t.Node, test: (node: t.Node) => node is Found): Found[] {
  const found: Found[] = [];
  const visit = (node: t.Node): void => {
    if (test(node)) found.push(node);
    forEachChild(node, visit);
  };
  visit(root);
  return found;
}

type OwnRead = Member | t.JSXMemberExpression;

const isOwnRead = (node: t.Node): node is OwnRead =>
  node.type === 'JSXMemberExpression'
    ? node.object.type === 'JSXIdentifier' && node.object.name === 'this'
    : isMember(node) && withoutTypes(node.object).type === 'ThisExpression';

/** The `name` of each `this.name`. */
export const readsOfThis = (root: t.Node): string[] =>
  findAll(root, isOwnRead).map((node) => (isMember(node) ? (memberName(node) ?? '') : node.property.name));

export function familyOf(
  written: t.Node | null | undefined,
  scope: Declarations,
  imports: Imports,
  seen = new Set<t.Node>(),
): Family {
  if (!written) return 'none';
  const node = withoutTypes(written);
  if (seen.has(node)) return 'unknown';
  const follow = (next: t.Node | null | undefined) => familyOf(next, scope, imports, seen.add(node));
  if (isClass(node)) return follow(node.superClass);
  if (imports.builtinName(node, scope) !== undefined) return 'react';
  if (isCall(node) && isMember(node.callee) && memberName(node.callee) === 'extend')
    return follow(node.callee.object) === 'ember' ? 'ember' : 'unknown';
  if (node.type !== 'Identifier') return 'unknown';

  const declaration = scope.find(node.name);
  if (!declaration) return 'none';
  if (/^@(ember|glimmer)\//.test(imports.sourceOf(declaration)?.source ?? '')) return 'ember';
  const value = declaration.node.type === 'VariableDeclarator' ? declaration.node.init : declaration.node;
  const family = follow(value);
  return family === 'none' ? 'unknown' : family;
}

/** Whether a class does what only React's can. */
export function actsAsReact({ body }: t.Class, { survey, source }: Compilation): boolean {
  return body.body.some((member) => {
    const reads = readsOfThis(member);
    return (
      ('key' in member && LIFECYCLE.test(staticKey(member.key, 'computed' in member && member.computed) ?? '')) ||
      reads.some((name) => UPDATERS.test(name)) ||
      // The dialect has `this.props` too, but only beside JSX.
      (reads.includes('props') && !survey.jsxIn(member) && !source.includes('get props('))
    );
  });
}

export function isReactClass(node: t.Class, scope: Declarations, imports: Imports, file: Compilation): boolean {
  const family = familyOf(node, scope, imports);
  return family === 'react' || (family === 'unknown' && actsAsReact(node, file));
}
