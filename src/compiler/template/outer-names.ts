// Names from the JavaScript around a component: imports, constants and other components.
import type * as t from '@babel/types';
import { needsJavaScript } from '../shared/compilation';
import { isFunction } from '../shared/parse/nodes';
import type { Declaration, Declarations } from '../shared/parse/scopes';
import { type Context, Scope } from './context';
import { evaluate } from './expressions/evaluate';
import { share } from './share';
import { bindPattern } from './statements/patterns';
import type { Unit } from './unit';
import { UNDEFINED, type Value } from './values';

export function outerContext(outer: Declarations, unit: Unit): Context {
  return { unit, scope: new Scope(outer), assigned: new Map(), home: unit.root, frame: { node: unit.site.body } };
}

function inlineDeclaration(declaration: Declaration, cx: Context): Value {
  const { node, name } = declaration;
  const { outerValues } = cx.unit;
  if (isFunction(node)) return { kind: 'closure', node, cx, name };
  const { id, init } = node as t.VariableDeclarator;
  // Marks the declaration as under way.
  outerValues.set(declaration, undefined);
  bindPattern(id, init ? evaluate(init, cx) : UNDEFINED, cx, (bound, value) => {
    const named = value.kind === 'closure' ? { ...value, name: bound } : value;
    outerValues.set(cx.scope.outer.find(bound)!, share(named, cx, bound));
  });
  return outerValues.get(declaration)!;
}

export function outerValue(name: string, node: t.Node, cx: Context): Value | undefined {
  const scope = cx.scope.outer.scopeOf(name);
  if (!scope) return undefined;
  const declaration = scope.find(name)!;
  const { unit } = cx;
  const { outline, outerValues } = unit;

  const imported = outline.imports.meaningOf(declaration, true);
  if (imported) return { kind: 'builtin', node, ...imported };
  if (outline.componentFor(declaration) || !outline.isPlainConstant(declaration)) needsJavaScript(node, `\`${name}\``);

  if (!outerValues.has(declaration)) return inlineDeclaration(declaration, outerContext(scope, unit));
  const value = outerValues.get(declaration);
  if (!value) throw unit.file.error('circular-variable', node, name);
  return value;
}
