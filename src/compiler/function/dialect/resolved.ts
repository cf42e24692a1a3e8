// Helpers and modifiers that a function names without importing them.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { attributeName, commaSeparated, expressionOf } from '../../shared/markup/jsx-attributes';
import { angleBracketName, camelize, dasherize, isSegment, KEYWORDS, PACKAGE } from '../../shared/names';
import { call, text } from '../build';
import { byNameType } from '../jsx/sites';
import type { Module } from '../module';
import { holderOf, selfOf } from './holders';
import { importOf } from './names';

export function resolved(kind: 'helper' | 'modifier', name: string, node: t.Node, module: Module): t.Expression {
  const { file } = module;
  if (!/^[a-z]/.test(name) || !isSegment(name.replaceAll('/', '-')) || KEYWORDS.has(name))
    throw file.error('invalid-name', node, name, `a ${kind}`);
  file.requireName(kind, name, node);
  const hint = t.toIdentifier(camelize(`${name}-${kind}`));
  if (file.options.hasVirtualModules) return module.use('default', `@embroider/virtual/${kind}s/${name}`, hint);
  return module.hoist(hint, `${kind}:${name}`, () => call(module.use('byName'), text(kind), text(name)));
}

/** Ember does not let these be found by name and then given arguments. */
export const EMBER_COMPONENTS = new Map([
  ['Input', '@ember/component'],
  ['Textarea', '@ember/component'],
  ['LinkTo', '@ember/routing'],
]);

/** A component as a value. */
export function componentNamed(name: string, node: t.Node, module: Module): t.Expression {
  const tag = angleBracketName(name);
  if (EMBER_COMPONENTS.has(tag)) return module.use(tag, EMBER_COMPONENTS.get(tag));
  module.file.requireName('component', name, node);
  if (!module.file.options.hasVirtualModules) return byNameType(name, module);
  return module.use('default', `@embroider/virtual/components/${name}`, t.toIdentifier(`${name}-definition`));
}

export function modifierNamed(name: string, node: t.Node, module: Module): t.Expression {
  if (name === 'on') return module.use('on', '@ember/modifier');
  if (name === 'style' && module.file.options.standalone) return module.use('style', `${PACKAGE}/runtime`);
  return resolved('modifier', name, node, module);
}

/** The first arguments of `applyModifier`, for the modifier of a name. */
export function modifierArguments(name: string, node: t.Node, path: NodePath, module: Module): t.Expression[] {
  if (name !== 'action' || module.file.hasEmber('6.0')) return [modifierNamed(name, node, module)];
  const holder = holderOf(path, module);
  return [module.use('actionModifier'), holder?.hasThis ? selfOf(holder, path, module) : t.identifier('undefined')];
}

/** Whether a variable holds what one of this package's functions returned. */
export function isMadeBy(maker: string, name: string, path: NodePath): boolean {
  const declared = path.scope.getBinding(name)?.path;
  const value = declared?.isVariableDeclarator() ? declared.node.init : undefined;
  const found =
    t.isCallExpression(value) && t.isIdentifier(value.callee) ? importOf(value.callee.name, declared!) : undefined;
  return found?.source === PACKAGE && found.imported === maker;
}

/** Whether a variable at the top of the file may hold a helper or a modifier. */
export function mayBeEmberValue(name: string, { scope }: NodePath, { outline }: Module): boolean {
  return !!scope.getBinding(name)?.scope.path.isProgram() && outline.mayBeEmberValue(outline.scope.find(name));
}

/** `mod-name={a, b}`, as props to spread. */
export function modifierProps(attribute: t.JSXAttribute, path: NodePath, module: Module): t.Expression {
  const written = attributeName(attribute).slice('mod-'.length);
  const expression = expressionOf(attribute);
  const args = expression ? commaSeparated(expression) : [];
  const [variable, name] = [camelize(written), dasherize(written)];
  // In `mod-style={style}` the variable is not the modifier.
  const isOwnArgument = () => module.file.references.within(attribute).some((use) => use.name === variable);
  const { outline } = module;
  const isImported = mayBeEmberValue(variable, path, module) && !outline.isEmberName(outline.scope.find(variable));
  const start =
    isImported && !isOwnArgument() ? [t.identifier(variable)] : modifierArguments(name, attribute, path, module);
  return call(module.use('applyModifier'), ...start, ...args);
}
