// A class with `render()` or `static template()`.
import type * as t from '@babel/types';
import type { Compilation } from '../compilation';
import {
  type FunctionNode,
  isCall,
  isFunction,
  isMember,
  isOnlyType,
  memberName,
  parametersOf,
  staticKey,
  withoutTypes,
} from '../parse/nodes';
import type { Declarations } from '../parse/scopes';
import type { Imports } from './imports';
import { findAll, isReactClass, LIFECYCLE, readsOfThis, UPDATERS } from './react-classes';

type Member = t.ClassBody['body'][number];

export const memberNameOf = (member: Member): string | undefined =>
  member.type === 'ClassMethod' || member.type === 'ClassProperty' ? staticKey(member.key, member.computed) : undefined;

const isStatic = (member: Member): boolean => 'static' in member && !!member.static;

export const valueOf = (member: Member): t.Node =>
  member.type === 'ClassProperty' && member.value ? withoutTypes(member.value) : member;

export function templateMember(node: t.Class, file: Compilation): { member: Member; body: FunctionNode } | undefined {
  const found = node.body.body.filter(
    (member) => memberNameOf(member) === (isStatic(member) ? 'template' : 'render') && isFunction(valueOf(member)),
  );
  if (found[1]) throw file.error('ambiguous-template', found[1]);
  return found[0] && { member: found[0], body: valueOf(found[0]) as FunctionNode };
}

export interface ClassParts {
  /** Other members that hold JSX, by name. They are cast where they are used. */
  inlinedMembers: Map<string, t.Node>;
  /** The first member that is JavaScript of its own. */
  ownMember?: Member;
  /** Its superclass adds nothing to a template. */
  isPlain: boolean;
  /** It cannot be an Ember component as it stands. */
  lacksEmberBase: boolean;
  /** It is React's, and stays so unless the file is a template. */
  isReact?: boolean;
  /** A template would do, but it would not skip renders, or would have no instance. */
  prefersClass?: boolean;
}

function callsHook(node: t.Node): boolean {
  return findAll(node, isCall).some(({ callee }) =>
    /^use([A-Z]|$)/.test((callee.type === 'Identifier' ? callee.name : isMember(callee) && memberName(callee)) || ''),
  );
}

/** A class that is only its JSX may be written as no class of React's could be. It is then a function in disguise. */
function isOnlyDialect(node: t.Class, template: Member, foreignReads: string[], file: Compilation): boolean {
  const hasOuterThis = file.role === 'route' || file.role === 'paired';
  return (
    isStatic(template) ||
    parametersOf(valueOf(template) as FunctionNode).length > 0 ||
    callsHook(node) ||
    (hasOuterThis && foreignReads.length > 0 && !foreignReads.some((name) => UPDATERS.test(name)))
  );
}

export function classParts(
  node: t.Class,
  template: Member,
  scope: Declarations,
  imports: Imports,
  file: Compilation,
): ClassParts {
  const inlinedMembers = new Map<string, t.Node>();
  const isReact = isReactClass(node, scope, imports, file);
  let ownMember: Member | undefined;
  for (const member of node.body.body) {
    if (member === template || isOnlyType(member)) continue;
    const name = memberNameOf(member);
    const isLifecycle = !!name && LIFECYCLE.test(name);
    if (isLifecycle && !isReact) throw file.error('react-class', member, `\`${name}\``);
    const isFixed = member.type === 'ClassMethod' || isFunction(valueOf(member));
    if (name && isFixed && !isLifecycle && !isStatic(member) && file.survey.jsxIn(member)) {
      inlinedMembers.set(name, valueOf(member));
    } else {
      ownMember ??= member;
    }
  }

  const base = node.superClass && withoutTypes(node.superClass);
  const declaration = base?.type === 'Identifier' ? scope.find(base.name) : undefined;
  if (isReact) {
    const baseName = imports.builtinName(base!, scope);
    const foreignReads = readsOfThis(node).filter((name) => !/^(props|args)$/.test(name) && !inlinedMembers.has(name));
    const isOnlyJsx = !!baseName && !ownMember && !node.decorators?.length;
    if (isOnlyJsx && isOnlyDialect(node, template, foreignReads, file))
      return { inlinedMembers, isPlain: true, lacksEmberBase: true };
    const prefersClass = baseName === 'PureComponent' || foreignReads.length > 0;
    return { inlinedMembers, ownMember, isPlain: isOnlyJsx, lacksEmberBase: true, isReact, prefersClass };
  }
  const lacksEmberBase = !base || (base.type === 'Identifier' && !declaration);
  const isPlain =
    !node.decorators?.length && (lacksEmberBase || imports.sourceOf(declaration)?.source === '@glimmer/component');
  return { inlinedMembers, ownMember, isPlain, lacksEmberBase };
}
