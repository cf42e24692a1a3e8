// Helpers and modifiers that a function names without importing them.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { attributeName, commaSeparated, expressionOf } from '../../shared/markup/jsx-attributes';
import { camelize, dasherize, isSegment, KEYWORDS, PACKAGE } from '../../shared/names';
import { call, text } from '../build';
import type { Module } from '../module';

export function resolved(kind: 'helper' | 'modifier', name: string, node: t.Node, module: Module): t.Expression {
  const { file } = module;
  if (!/^[a-z]/.test(name) || !isSegment(name) || KEYWORDS.has(name))
    throw file.error('invalid-name', node, name, `a ${kind}`);
  file.requireName(kind, name, node);
  const hint = t.toIdentifier(camelize(`${name}-${kind}`));
  if (file.options.hasVirtualModules) return module.use('default', `@embroider/virtual/${kind}s/${name}`, hint);
  return module.hoist(hint, `${kind}:${name}`, () => call(module.use('byName'), text(kind), text(name)));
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
  let modifier: t.Expression;
  if (mayBeEmberValue(variable, path, module) && !isOwnArgument()) modifier = t.identifier(variable);
  else if (name === 'on') modifier = module.use('on', '@ember/modifier');
  else if (name === 'style' && module.file.options.standalone) modifier = module.use('style', `${PACKAGE}/runtime`);
  else modifier = resolved('modifier', name, attribute, module);
  return call(module.use('applyModifier'), modifier, ...args);
}
