// What `this` and an undeclared name mean in a function, and which of React's names are refused.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isCompiledAway } from '../../shared/file/imports';
import { UPDATERS } from '../../shared/file/react-classes';
import { EMBER_KEYWORDS } from '../../shared/handlebars-names';
import { isBrowserGlobal, isGlobal } from '../../shared/markup/globals';
import { PACKAGE } from '../../shared/names';
import { isCall, isCapitalised, isMember, memberName, staticKey } from '../../shared/parse/nodes';
import { call, isAbsent, member, object, text } from '../build';
import { isOfConstructor } from '../classes';
import { importedName, REACT, sourceOf, unsupported } from '../imports';
import { HOOKS, type Module } from '../module';
import { type Holder, holderOf, propsOf, selfOf } from './holders';
import { timingOf } from './timing';

export interface Import {
  source: string;
  imported: string;
}

export function importOf(name: string, { scope }: NodePath): Import | undefined {
  const { node, parent } = scope.getBinding(name)?.path ?? {};
  if (!t.isImportDeclaration(parent)) return undefined;
  return { source: parent.source.value, imported: importedName(node as t.ImportSpecifier) };
}

export const isHostGlobal = (name: string): boolean =>
  isGlobal(name) || /^(arguments|process|require)$/.test(name) || (isCapitalised(name) && isBrowserGlobal(name));

/** The names that code takes from `React`: `React.lazy`, or `const { lazy } = React`. */
function membersTaken({ parent, key }: NodePath): string[] {
  if (isMember(parent) && key === 'object') return [memberName(parent) ?? 'default'];
  if (!t.isVariableDeclarator(parent) || !t.isObjectPattern(parent.id)) return [];
  return parent.id.properties.flatMap((each) => (t.isObjectProperty(each) && staticKey(each.key, each.computed)) || []);
}

/** Notes a use of a declared name, or of `React`. `members` are the names that are read from it. */
export function noteUse(name: string, members: string[], node: t.Node, path: NodePath, module: Module): void {
  const found = path.scope.getBinding(name) ? importOf(name, path) : { source: 'react', imported: 'default' };
  if (!found || !isCompiledAway(found.source)) return;
  if (found.source === PACKAGE && (EMBER_KEYWORDS.has(found.imported) || found.imported === 'hash')) {
    // A call of one is rewritten, and nothing is imported.
    if (path.key === 'callee' && t.isCallExpression(path.parent)) return;
    throw module.file.error('invalid-usage', node, name, `a call: \`${name}(…)\``);
  }
  module.usedImports.add(name);
  const missing = (/^(default|\*)$/.test(found.imported) ? members : [found.imported]).find((each) => !sourceOf(each));
  if (missing) throw unsupported(missing, node, module);
}

/** What a name that nothing declares stands for. Nothing, if it is JavaScript's to find. */
export function undeclared(name: string, path: NodePath, module: Module): t.Expression | undefined {
  if (name === 'React') return module.use('default', REACT, 'React');
  if (isHostGlobal(name)) return undefined;
  const holder = holderOf(path, module);
  if (holder && name === 'props') return propsOf(holder, path, module);
  if (!holder?.hasThis) return undefined;
  return member(ownerOf(name, holder, path, module), name);
}

/** The object that has an undeclared name, in a component with a `this`. */
function ownerOf(name: string, holder: Holder, path: NodePath, module: Module): t.Expression {
  const self = selfOf(holder, path, module);
  const selfOrGlobal = () => call(module.use('ownerOf'), self, text(name));
  if (isBrowserGlobal(name)) return selfOrGlobal();
  const isAmbient = module.outline.ambient.has(name);
  if (!isAmbient && !holder.member?.mayBeReact && timingOf(path, holder, module) === 'render') {
    if (!isAssigned(path) && !t.isUnaryExpression(path.parent, { operator: 'typeof' }))
      module.expectations.note(name, path.node);
    return self;
  }
  // A bundler's constants and a script's `const` are not properties of `globalThis`.
  const global = isAssigned(path) ? t.identifier('globalThis') : object({ [name]: t.identifier(name) });
  const isOwn = isAmbient
    ? isAbsent(name)
    : t.logicalExpression('||', isAbsent(name), t.binaryExpression('===', selfOrGlobal(), self));
  return t.conditionalExpression(isOwn, self, global);
}

function isAssigned({ key, parent, parentPath }: NodePath): boolean {
  if (t.isAssignmentExpression(parent) || t.isAssignmentPattern(parent) || t.isForXStatement(parent))
    return key === 'left';
  if (t.isCallExpression(parent)) return key === 0 && t.isIdentifier(parent.callee, { name: 'mut' });
  if (t.isObjectProperty(parent)) return key === 'value' && t.isObjectPattern(parentPath!.parent);
  return (
    /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type) ||
    t.isUnaryExpression(parent, { operator: 'delete' })
  );
}

const isCallee = ({ key, parent }: NodePath): boolean => (key === 'callee' && isCall(parent)) || key === 'tag';

/** A classic object is changed by `set`, and only Ember's `get` follows that. Templates read this way too. */
function readWithGet(start: NodePath, names: string[], self: t.Expression, module: Module): boolean {
  let end = start;
  for (let above = end.parentPath!; isMember(above.node) && end.key === 'object'; above = end.parentPath!) {
    const name = memberName(above.node);
    if (!name || !/^[^.]+$/.test(name) || isAssigned(above) || isCallee(above)) break;
    names.push(name);
    end = above;
  }
  if (!names.length) return false;
  module.replace(end.node, () => call(module.use('get', '@ember/object'), self, text(names.join('.'))));
  return true;
}

const mayBeClassic = ({ hasThis, member }: Holder): boolean => member?.isClassic ?? hasThis;

export function visitIdentifier(path: NodePath<t.Identifier>, module: Module): void {
  const { node } = path;
  const { name } = node;
  if (!(path.isReferencedIdentifier() as boolean) && !isAssigned(path)) return;
  const isDeclared = !!path.scope.getBinding(name);
  if (isDeclared || name === 'React') noteUse(name, membersTaken(path), node, path, module);
  if (isDeclared) return void module.usedAsValues.add(name);
  if (t.isCallExpression(path.parent) && path.key === 'callee') return;
  if (name === 'Fragment') return module.replace(node, () => module.use(name, HOOKS));

  const meaning = undeclared(name, path, module);
  if (!meaning) return;
  const isOwnProperty = t.isMemberExpression(meaning) && !isBrowserGlobal(name) && !isAssigned(path) && !isCallee(path);
  if (isOwnProperty && mayBeClassic(holderOf(path, module)!)) readWithGet(path, [name], meaning.object, module);
  else module.replace(node, () => meaning);
}

/** The holder whose `this` is meant. Nothing, where it is a method's or a plain function's own. */
export function holderOfThis(path: NodePath, module: Module): Holder | undefined {
  const holder = holderOf(path, module);
  const binder = path.findParent(
    (above) =>
      above.node === holder?.node || (above.isFunction() && !above.isArrowFunctionExpression()) || above.isClassBody(),
  );
  if (!holder || binder?.node !== holder.node) return undefined;
  const { node } = holder;
  if (isOfConstructor(binder, module)) return undefined;
  if (holder.member || node === module.template || module.testTemplates.has(node) || t.isFunctionDeclaration(node))
    return holder;
  const isOwn = t.isFunction(node) && !t.isArrowFunctionExpression(node);
  return isOwn || binder.findParent((above) => above.isFunction() || above.isClassBody()) ? undefined : holder;
}

export function visitThis(path: NodePath<t.ThisExpression>, module: Module): void {
  const { node, parent } = path;
  const { file } = module;
  const name = isMember(parent) && path.key === 'object' ? memberName(parent) : undefined;
  const holder = holderOfThis(path, module);
  const owner = path.findParent((above) => above.isClassBody())?.node as t.ClassBody | undefined;
  if (owner?.body.some((each) => module.classMembers.has(each))) {
    if (UPDATERS.test(name ?? '')) throw file.error('react-class', node, `\`this.${name}\``);
    if (name === 'props' && !holder && !file.source.includes('get props('))
      throw file.error('react-class', node, '`this.props` outside `render()`');
  }
  if (!holder) return;
  if ((name === 'props' || name === 'args') && !isAssigned(path.parentPath)) {
    const props = holder.member ? call(module.use('propsOf'), t.thisExpression()) : propsOf(holder, path, module);
    return module.replace(parent, () => props);
  }
  if (!holder.hasThis) return;
  const self = holder.member ? t.thisExpression() : selfOf(holder, path, module);
  if (!(mayBeClassic(holder) && readWithGet(path, [], self, module))) module.replace(node, () => self);
}
