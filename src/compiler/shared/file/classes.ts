// A class with `render()` or `static template()`.
import type * as t from '@babel/types';
import type { Compilation } from '../compilation';
import { type FunctionNode, isFunction, isOnlyType, staticKey, withoutTypes } from '../parse/nodes';
import type { Declarations } from '../parse/scopes';
import type { Imports } from './imports';

type Member = t.ClassBody['body'][number];

const LIFECYCLE =
  /^(component(Did|Will)\w+|shouldComponentUpdate|getSnapshotBeforeUpdate|getDerivedStateFrom\w+|UNSAFE_\w+|contextType|defaultProps)$/;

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
}

export function classParts(
  node: t.Class,
  template: Member,
  scope: Declarations,
  imports: Imports,
  file: Compilation,
): ClassParts {
  const inlinedMembers = new Map<string, t.Node>();
  let ownMember: Member | undefined;
  for (const member of node.body.body) {
    if (member === template || isOnlyType(member)) continue;
    const name = memberNameOf(member);
    if (name && LIFECYCLE.test(name)) throw file.error('react-class', member, `\`${name}\``);
    const isFixed = member.type === 'ClassMethod' || isFunction(valueOf(member));
    if (name && isFixed && !isStatic(member) && file.survey.jsxIn(member)) {
      inlinedMembers.set(name, valueOf(member));
    } else {
      ownMember ??= member;
    }
  }

  const base = node.superClass && withoutTypes(node.superClass);
  const declaration = base?.type === 'Identifier' ? scope.find(base.name) : undefined;
  const isReact = !!base && imports.builtinName(base, scope) !== undefined;
  const lacksEmberBase = !base || isReact || (base.type === 'Identifier' && !declaration);
  if (isReact && ownMember) throw file.error('react-class', ownMember, 'This member');
  const isPlain =
    !node.decorators?.length && (lacksEmberBase || imports.sourceOf(declaration)?.source === '@glimmer/component');
  return { inlinedMembers, ownMember, isPlain, lacksEmberBase };
}
