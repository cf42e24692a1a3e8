// Runs a function while compiling, so that the JSX it returns can be seen.
import type * as t from '@babel/types';
import { findOutsideFunctions, type FunctionNode, parametersOf, patternNames } from '../shared/parse/nodes';
import type { Context, Frame } from './context';
import { evaluate } from './expressions/evaluate';
import { share } from './share';
import { returnedValue } from './statements/outcomes';
import { bindPattern } from './statements/patterns';
import { runBlock } from './statements/run';
import { type Closure, UNDEFINED, type Value } from './values';

/** A function may be handed its own result, but past this depth it is calling itself. */
const SAME_FUNCTION_DEPTH = 8;

const NOT_STRAIGHT = /^(For|While|DoWhile|Try|Labeled|Expression|Throw|Class|Update|Assignment(?!Pattern)|TSEnum)/;

/** Whether a function only declares, chooses and returns. Any other is left to JavaScript. */
export function canInline({ node }: Closure): boolean {
  if (node.async || node.generator || (node.type === 'FunctionExpression' && node.id)) return false;
  return !findOutsideFunctions(node.body, ({ type }) => NOT_STRAIGHT.test(type));
}

function depthOf(node: FunctionNode, frame: Frame | undefined): number {
  let depth = 0;
  for (; frame; frame = frame.caller) if (frame.node === node) depth++;
  return depth;
}

export function inline(callee: Closure, args: readonly Value[], call: t.Node, caller: Context): Value {
  const { node } = callee;
  const { file } = caller.unit;
  if (node.async || node.generator) throw file.error('async-component', node);
  if (depthOf(node, caller.frame) >= SAME_FUNCTION_DEPTH) throw file.error('recursive-jsx', call);

  const frame = { node, caller: caller.frame };
  // The caller's assignments are the later ones, except for variables that it cannot see.
  const assigned = callee.cx.assigned.size ? new Map([...callee.cx.assigned, ...caller.assigned]) : caller.assigned;
  const cx: Context = { ...caller, scope: callee.cx.scope.child(), assigned, frame };
  const declare = (name: string, value?: Value) =>
    cx.scope.variables.set(name, { name, node, frame, isConstant: false, value });
  if (node.type === 'FunctionExpression' && node.id) declare(node.id.name, callee);

  const params = parametersOf(node);
  for (const name of params.flatMap((param) => patternNames(param))) declare(name);
  params.forEach((param, index) => {
    const isRest = param.type === 'RestElement';
    const arg: Value = isRest ? { kind: 'list', node: param, items: args.slice(index) } : (args[index] ?? UNDEFINED);
    bindPattern(isRest ? param.argument : param, arg, cx, (name, value) => declare(name, share(value, cx, name)));
  });

  return node.body.type === 'BlockStatement'
    ? returnedValue(runBlock(node.body.body, cx), node)
    : evaluate(node.body, cx);
}
