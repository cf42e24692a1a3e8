// What a name means where it is used.
import type * as t from '@babel/types';
import { path } from '../shared/ir';
import { isBrowserGlobal } from '../shared/markup/globals';
import type { FunctionNode } from '../shared/parse/nodes';
import { dialectName } from './builtins';
import { isPresent } from './conditions';
import type { Context, Variable } from './context';
import { globalExpr, globalValue, preferJavaScript } from './expressions/globals';
import { property } from './expressions/members';
import { outerValue } from './outer-names';
import { choose, type Closure, plain, type Value } from './values';

export const THIS = plain(path({ kind: 'this' }));

/** A function sees later assignments when it runs, but a template captures values. */
function refuseLaterAssignments({ node, cx }: Closure, position: number): void {
  const { file } = cx.unit;
  if (!file.survey.lastAssignment.size) return;
  for (const reference of file.references.within(node)) {
    const assignedAt = file.survey.lastAssignment.get(reference.name) ?? -1;
    if (assignedAt > position && cx.scope.find(reference.name)?.isConstant === false) {
      throw file.error('mutation', reference.node, `Assigning to \`${reference.name}\` in or after this function`);
    }
  }
}

export function closure(node: FunctionNode, cx: Context, name?: string): Closure {
  const value: Closure = { kind: 'closure', node, cx, name };
  refuseLaterAssignments(value, node.start!);
  return value;
}

export function readVariable(variable: Variable, node: t.Node, cx: Context): Value {
  if (!variable.value) {
    const { initialize } = variable;
    if (!initialize) throw cx.unit.file.error('circular-variable', node, variable.name);
    initialize(cx);
  }
  const value = cx.assigned.get(variable) ?? variable.value!;
  // A function declaration can be used above the place where it is written.
  if (value.kind === 'closure' && variable.node === value.node && node.start! < value.node.start!) {
    refuseLaterAssignments(value, node.start!);
  }
  return value.kind === 'children' || value.kind === 'props' ? { ...value, node } : value;
}

export function declaredValue(name: string, node: t.Node, cx: Context): Value | undefined {
  const variable = cx.scope.find(name);
  return variable ? readVariable(variable, node, cx) : outerValue(name, node, cx);
}

export function identifier(node: t.Identifier, cx: Context): Value {
  const { name } = node;
  if (name === 'arguments') throw cx.unit.file.error('unsupported-syntax', node, '`arguments`');
  const known = declaredValue(name, node, cx) ?? globalValue(name, cx) ?? dialectName(name, node);
  if (known) return known;
  const own = property(THIS, name, node, cx);
  const isAmbient = cx.unit.outline.ambient.has(name);
  if (!isAmbient && !cx.unit.site.inlinedMembers?.has(name)) cx.unit.expectations.note(name, node);
  if (!isAmbient || isBrowserGlobal(name)) return own;
  preferJavaScript(name, node, cx);
  const global = plain(globalExpr(name));
  return cx.unit.lacksThis ? global : choose(isPresent(global, '!==', cx), global, own, node);
}
