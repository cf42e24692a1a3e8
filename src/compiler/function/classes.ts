// A class with `render()` or `static template()`.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { memberNameOf, templateMember, valueOf } from '../shared/file/classes';
import { actsAsReact, type Family, familyOf } from '../shared/file/react-classes';
import { isFunction, isMember, memberName } from '../shared/parse/nodes';
import { addAtTop, call, constant, member, morph } from './build';
import type { Module } from './module';
import { register, rootTemplate } from './root-template';

/** A class that is nothing but its JSX has no need to be one. Its other members become local functions. */
export function classAsFunction(node: t.Class, module: Module): void {
  const { member: template, body } = templateMember(node, module.file)!;
  const locals = new Map<string, { name: string; isGetter: boolean }>();
  const declarations = node.body.body.flatMap((member) => {
    const [name, value] = [memberNameOf(member), valueOf(member)];
    if (member === template || !name || !isFunction(value)) return [];
    const isGetter = t.isClassMethod(value, { kind: 'get' });
    locals.set(name, { name: module.freshName(`${t.toIdentifier(name)}Member`), isGetter });
    return constant(locals.get(name)!.name, t.arrowFunctionExpression(value.params as t.Identifier[], value.body));
  });
  t.traverseFast(node.body, (inner) => {
    const local = isMember(inner) && t.isThisExpression(inner.object) && locals.get(memberName(inner)!);
    if (local) morph(inner, local.isGetter ? call(t.identifier(local.name)) : t.identifier(local.name));
  });
  addAtTop(body, declarations);
  const make = node.type === 'ClassDeclaration' ? t.functionDeclaration : t.functionExpression;
  morph(node, make(node.id, body.params as t.Identifier[], body.body as t.BlockStatement, body.generator, body.async));
}

function familyAt({ node, scope }: NodePath<t.Class>, { outline }: Module): Family {
  const binding = t.isIdentifier(node.superClass) && scope.getBinding(node.superClass.name);
  // The outline knows only the names at the top of the file.
  return binding && !binding.scope.path.isProgram() ? 'unknown' : familyOf(node, outline.scope, outline.imports);
}

/** React's class stays as it is. Ember's gets a template that calls its `render()`. */
export function visitClass(path: NodePath<t.Class>, module: Module): void {
  const { node } = path;
  const { file, outline } = module;
  if (!node.superClass) return;
  const family = familyAt(path, module);
  const isReact = family === 'react' || (family === 'unknown' && actsAsReact(node, file));
  const found = templateMember(node, file);
  if (isReact) module.reactClasses.add(node);
  if (!found || !(node === module.template || file.survey.jsxIn(found.member))) return;
  if (found.body.async || found.body.generator) throw file.error('async-component', found.body);
  if (isReact) {
    const isOnlyJsx = outline.sites.some((site) => site.isPlain && site.classNode?.start === node.start);
    module.reactRenders.add(found.body);
    if (isOnlyJsx) module.later(() => readArgsAsProps(node));
  }
  if (family === 'react') return;

  const base = t.isIdentifier(node.superClass) ? outline.scope.find(node.superClass.name) : undefined;
  const isClassic = outline.imports.sourceOf(base)?.source !== '@glimmer/component';
  for (const member of isReact ? [] : node.body.body) {
    if (member === found.member || file.survey.jsxIn(member))
      module.classMembers.set(valueOf(member), { isClassic, mayBeReact: family === 'unknown' });
  }
  module.later(() => {
    const self = t.thisExpression();
    const template = rootTemplate(module, module.use('Render'));
    let set: t.Expression = call(module.use('setComponentTemplate', '@ember/component'), template, self);
    if (family === 'unknown')
      set = t.conditionalExpression(
        ['prototype', 'isReactComponent'].reduce<t.Expression>(member, self),
        register(self, module),
        set,
      );
    node.body.body.push(t.classProperty(t.identifier(module.freshName('withTemplate')), set, null, null, false, true));
  });
}

/** The dialect's `this.args`, in a class that is only its JSX. */
function readArgsAsProps(node: t.Class): void {
  t.traverseFast(node.body, (inner) => {
    if (isMember(inner) && t.isThisExpression(inner.object) && memberName(inner) === 'args')
      morph(inner, member(inner.object, 'props'));
  });
}

/** A class as ES5 writes it, or one of its methods. Their `this` is JavaScript's own. */
export function isOfConstructor({ node, parent, parentPath }: NodePath, { file }: Module): boolean {
  const id = t.isFunctionDeclaration(node) ? node.id : t.isVariableDeclarator(parent) ? parent.id : undefined;
  const uses = (t.isIdentifier(id) && parentPath!.scope.getBinding(id.name)?.referencePaths) || [];
  const isPrototype = (each: t.Node) => isMember(each) && memberName(each) === 'prototype';
  const isMethod = (use: t.Node) => t.isAssignmentExpression(use) && isMember(use.left) && isPrototype(use.left.object);
  return (
    uses.some((use) => isPrototype(use.parent) || isMethod(use.parent)) ||
    (!file.survey.jsxIn(node) && /\.(call|apply)\(\s*this\b/.test(file.textOf(node)))
  );
}
