// Names from the JavaScript around a component: imports, constants and other components.
import type * as t from '@babel/types';
import { ELEMENTS } from '../elements';
import { type Expr, path } from '../ir';
import { dasherize, isSegment, KEYWORDS } from '../names';
import { isElementName, isFunction } from '../parse/nodes';
import type { Declaration, Declarations } from '../parse/scopes';
import { type Context, Scope } from './context';
import { evaluate } from './expressions/evaluate';
import { extractName } from './javascript/extract';
import { share } from './share';
import { bindPattern } from './statements/patterns';
import type { Unit } from './unit';
import { plain, UNDEFINED, type Value } from './values';

/** A name in a template's scope wins over a tag, keyword or modifier of the same spelling, and is read only once. */
function isSafeInScope(name: string, { file }: Unit): boolean {
  if (!/^[A-Za-z]/.test(name) || !isSegment(name) || KEYWORDS.has(name) || file.survey.lastAssignment.has(name))
    return false;
  return (
    !isElementName(name) ||
    !(ELEMENTS.has(name) || file.survey.tags.has(name) || file.source.includes(`mod-${dasherize(name)}`))
  );
}

/** JSX copied from an outer scope must not have its names captured by the scopes in between. */
export function requireVisible(name: string, node: t.Node, cx: Context): void {
  if (cx.scope.outer.find(name) !== cx.unit.site.scope.find(name)) throw cx.unit.file.error('jsx-out-of-sight', node);
}

/** A JavaScript variable, as the template reads it. */
export function lexical(name: string, node: t.Node, cx: Context): Expr {
  const { unit } = cx;
  unit.requireModule(node, `\`${name}\``);
  requireVisible(name, node, cx);
  return isSafeInScope(name, unit) ? path({ kind: 'lexical', name }) : extractName(name, cx);
}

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

  const imported = outline.imports.meaningOf(declaration, !unit.isModule);
  if (imported) return { kind: 'builtin', node, ...imported };
  const component = outline.componentFor(declaration);
  if (component && component.role !== 'component') throw unit.file.error('template-as-value', node, name);
  if (component && isFunction(component.body) && !component.classNode) {
    return { kind: 'closure', node: component.body, cx: outerContext(scope, unit), name, isComponent: true };
  }
  const isInlined = outline.isInlined(declaration) || (!unit.isModule && outline.isPlainConstant(declaration));
  if (!isInlined) return plain(lexical(name, node, cx));

  if (!outerValues.has(declaration)) return inlineDeclaration(declaration, outerContext(scope, unit));
  const value = outerValues.get(declaration);
  if (!value) throw unit.file.error('circular-variable', node, name);
  return value;
}
