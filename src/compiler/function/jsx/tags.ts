// What a JSX tag names.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isCompiledAway } from '../../shared/file/imports';
import { angleBracketName, resolverName } from '../../shared/names';
import { isCapitalised, isElementName, isFunction } from '../../shared/parse/nodes';
import { call, isAbsent, member, text } from '../build';
import { propsOf, selfOf } from '../dialect/holders';
import { holderOfThis, importOf, noteUse, undeclared } from '../dialect/names';
import { EMBER_COMPONENTS, isMadeBy } from '../dialect/resolved';
import { sourceOf } from '../imports';
import type { Module } from '../module';
import { byNameType } from './sites';

export interface Tag {
  type: t.Expression;
  /** `value` may be anything: an element's name, a function, or one of Ember's components. */
  kind: 'element' | 'function' | 'value';
  /** The name by which the resolver finds it. */
  name?: string;
  /** The `declare`d name that it stands for, if JavaScript has that. */
  ambient?: string;
}

function partsOf(name: t.JSXIdentifier | t.JSXMemberExpression): string[] {
  return t.isJSXIdentifier(name) ? [name.name] : [...partsOf(name.object), name.property.name];
}

function isDeclaredFunction(name: string, path: NodePath): boolean {
  const { node } = path.scope.getBinding(name)!.path;
  const value = t.isVariableDeclarator(node) ? node.init : node;
  const wrapper = t.isCallExpression(value) && t.isIdentifier(value.callee) ? value.callee.name : name;
  return (!!value && isFunction(value)) || isCompiledAway(importOf(wrapper, path)?.source ?? '');
}

function ofThis(members: string[], path: NodePath, module: Module): t.Expression {
  const holder = holderOfThis(path, module);
  if (holder && /^(props|args)$/.test(members[0]!))
    return members.slice(1).reduce(member, propsOf(holder, path, module));
  if (!holder?.hasThis) return members.reduce<t.Expression>(member, t.thisExpression());
  return call(module.use('get', '@ember/object'), selfOf(holder, path, module), text(members.join('.')));
}

/** For a variable that `component(…)` made, or `asComponent(…)` within a component. */
function emberTag(root: string, path: NodePath<t.JSXElement>, module: Module): Tag | undefined {
  const { outline } = module;
  const isAtTop = path.scope.getBinding(root)!.scope.path.isProgram();
  const found = isAtTop ? outline.resolvedBy(outline.scope.find(root)) : undefined;
  if (found?.kind === 'component' && !EMBER_COMPONENTS.has(angleBracketName(found.name))) {
    module.file.requireName('component', found.name, path.node.openingElement.name);
    return { type: byNameType(found.name, module), kind: 'value', name: found.name };
  }
  if (!isMadeBy('component', root, path) && (isAtTop || !isMadeBy('asComponent', root, path))) return undefined;
  return { type: t.logicalExpression('||', t.identifier(root), module.use('Nothing')), kind: 'value' };
}

export function tagOf(path: NodePath<t.JSXElement>, module: Module): Tag {
  const { name: node } = path.node.openingElement;
  const invalid = () => module.file.error('invalid-tag', node);
  if (t.isJSXNamespacedName(node)) throw invalid();
  const [root, ...members] = partsOf(node) as [string, ...string[]];
  const read = (start: t.Expression): t.Expression => Object.assign(members.reduce(member, start), { loc: node.loc });
  if (root === 'this' && !members.length) throw invalid();
  if (root === 'this') return { type: ofThis(members, path, module), kind: 'value' };
  if (!members.length && isElementName(root)) return { type: text(root), kind: 'element' };
  if (!t.isValidIdentifier(root)) throw invalid();

  const isDeclared = !!path.scope.getBinding(root);
  if (isDeclared || root === 'React') noteUse(root, members.slice(0, 1), node, path, module);
  const ofEmber = isDeclared && !members.length && emberTag(root, path, module);
  if (ofEmber) return ofEmber;
  if (isDeclared) {
    const isKnown = members.length
      ? /^(Provider|Consumer|Fragment)$/.test(members.at(-1)!)
      : isDeclaredFunction(root, path);
    return { type: read(t.identifier(root)), kind: isKnown ? 'function' : 'value' };
  }
  if (root === 'React' || !isCapitalised(root))
    return { type: read(undeclared(root, path, module) ?? t.identifier(root)), kind: 'value' };
  const source = members.length
    ? undefined
    : /^(Fragment|InElement|Outlet)$/.test(root)
      ? sourceOf(root)
      : EMBER_COMPONENTS.get(root);
  if (source) return { type: module.use(root, source), kind: EMBER_COMPONENTS.has(root) ? 'value' : 'function' };
  if (![root, ...members].every((part) => /^[A-Z][\w$]*$/.test(part))) throw invalid();
  const name = [root, ...members].map(resolverName).join('/');
  if (!module.outline.ambient.has(root)) {
    module.file.requireName('component', name, node);
    return { type: byNameType(name, module), kind: 'value', name };
  }
  const global = read(t.identifier(root));
  if (module.file.lacks('component', name)) return { type: global, kind: 'value' };
  const type = t.conditionalExpression(isAbsent(root), byNameType(name, module), global);
  return { type, kind: 'value', name, ambient: root };
}
