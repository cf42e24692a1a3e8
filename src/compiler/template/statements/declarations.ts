// Declaring and assigning variables.
import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { isCall, isFunction, isMember, memberName, patternNames, withoutTypes } from '../../shared/parse/nodes';
import { ARRAY_MUTATORS } from '../../shared/names';
import { declarationsIn } from '../../shared/parse/scopes';
import type { Context, Variable } from '../context';
import { evaluate } from '../expressions/evaluate';
import { logical, operate } from '../expressions/operators';
import { share } from '../share';
import { constant, UNDEFINED, type Value } from '../values';
import { closure, readVariable } from '../variables';
import type { Assigned } from './outcomes';
import { bindPattern } from './patterns';

function initialize({ id, init }: t.VariableDeclarator, cx: Context): void {
  const variables = patternNames(id).map((name) => cx.scope.find(name)!);
  if (variables[0]?.value) return;
  for (const variable of variables) variable.initialize = undefined;
  bindPattern(id, init ? evaluate(init, cx) : UNDEFINED, cx, (name, value) => {
    const isOwn = value.kind === 'closure' && !value.name;
    cx.scope.find(name)!.value = share(isOwn ? { ...value, name } : value, cx, name);
  });
}

/** Opens the scope of a block, in which every name is known from the start. */
export function enterBlock(statements: readonly t.Statement[], outer: Context): Context {
  const declarations = declarationsIn(statements);
  if (!declarations.length) return outer;
  const cx = { ...outer, scope: outer.scope.child() };
  for (const { name, node, isConstant } of declarations) {
    // Not assigned afterwards: V8 would put the function in its old generation, and keep the whole AST alive.
    const early: Variable['initialize'] =
      node.type === 'VariableDeclarator' ? ({ assigned }) => initialize(node, { ...cx, assigned }) : undefined;
    cx.scope.variables.set(name, { name, node, frame: cx.frame, isConstant, initialize: early });
  }
  for (const { name, node } of declarations) {
    if (isFunction(node)) cx.scope.find(name)!.value = share(closure(node, cx, name), cx, name);
  }
  return cx;
}

export function runDeclaration(node: t.VariableDeclaration, cx: Context): void {
  const { node: owner } = cx.frame;
  const isAtTop = isFunction(owner) && owner.body.type === 'BlockStatement' && owner.body.body.includes(node);
  const isOwn = (declarator: t.VariableDeclarator) =>
    patternNames(declarator.id).every((name) => cx.scope.find(name)?.node === declarator);
  // `var` reaches outside its block, and may declare a name twice.
  if (node.kind === 'var' ? !isAtTop || !node.declarations.every(isOwn) : node.kind.includes('using')) {
    throw cx.unit.file.error('unsupported-syntax', node, `This \`${node.kind}\``);
  }
  for (const declarator of node.declarations) initialize(declarator, cx);
}

function ownVariable(name: string, node: t.Node, cx: Context): Variable {
  const variable = cx.scope.find(name);
  if (variable?.frame === cx.frame && !variable.isConstant) return variable;
  throw cx.unit.file.error('mutation', node, `Assigning to \`${name}\``);
}

function refuseStatement(node: t.Node, cx: Context): never {
  const { file } = cx.unit;
  const callee = isCall(node) ? withoutTypes(node.callee) : undefined;
  const name =
    callee?.type === 'Identifier' ? callee.name : callee && isMember(callee) ? memberName(callee) : undefined;
  if (name && /^use[A-Z]/.test(name)) needsJavaScript(node, `\`${name}\``);
  if (name === 'forEach') throw file.error('loop', node);
  if (name && ARRAY_MUTATORS.test(name)) throw file.error('mutation', node, `\`.${name}()\``);
  throw file.error('side-effect', node);
}

function updatedValue(node: t.AssignmentExpression | t.UpdateExpression, current: () => Value, cx: Context): Value {
  if (node.type === 'UpdateExpression') return operate('-', current(), constant(node.operator === '++' ? -1 : 1), cx);
  const operator = node.operator.slice(0, -1);
  const right = () => evaluate(node.right, cx);
  if (!operator) return right();
  return /^(&&|\|\||\?\?)$/.test(operator)
    ? logical(operator, current(), right, node, cx)
    : operate(operator, current(), right(), cx);
}

/** Runs an expression statement. Only assignments to the function's own variables have a meaning in a template. */
export function assign(expression: t.Node, cx: Context): Assigned {
  const node = withoutTypes(expression);
  if (node.type !== 'AssignmentExpression' && node.type !== 'UpdateExpression') refuseStatement(node, cx);
  const target = withoutTypes(node.type === 'UpdateExpression' ? node.argument : node.left);
  if (isMember(target)) throw cx.unit.file.error('mutation', node, 'This assignment');

  const assigned = new Map(cx.assigned);
  const current = () => readVariable(ownVariable((target as t.Identifier).name, node, cx), node, cx);
  bindPattern(target, updatedValue(node, current, cx), cx, (name, value) => {
    assigned.set(ownVariable(name, node, cx), share(value, cx, name));
  });
  return assigned;
}
