// A class with `render()` or `static template()`.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { memberNameOf, templateMember, valueOf } from '../shared/file/classes';
import { isFunction, isMember, memberName } from '../shared/parse/nodes';
import { addAtTop, call, constant, morph } from './build';
import type { Module } from './module';
import { rootTemplate } from './root-template';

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

/** An Ember class stays, and gets a template that calls its `render()`. */
export function visitClass(path: NodePath<t.Class>, module: Module): void {
  const { node, scope } = path;
  const { file, outline } = module;
  const found = node.superClass && templateMember(node, file);
  if (!found || !(node === module.template || file.survey.jsxIn(found.member))) return;
  if (found.body.async || found.body.generator) throw file.error('async-component', found.body);

  const base = t.isIdentifier(node.superClass) && scope.getProgramParent().getBinding(node.superClass.name);
  const isClassic =
    !base || outline.imports.sourceOf(outline.scope.find(base.identifier.name))?.source !== '@glimmer/component';
  for (const member of node.body.body) {
    if (member === found.member || file.survey.jsxIn(member)) module.classMembers.set(valueOf(member), { isClassic });
  }
  module.later(() => {
    const template = rootTemplate(module, module.use('Render'));
    const set = call(module.use('setComponentTemplate', '@ember/component'), template, t.thisExpression());
    node.body.body.push(t.classProperty(t.identifier(module.freshName('withTemplate')), set, null, null, false, true));
  });
}
