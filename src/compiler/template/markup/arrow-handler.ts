// `onClick={() => onAdd(product)}` needs JavaScript to be exact. A plain conversion takes it for `(fn @onAdd @product)`.
import type * as t from '@babel/types';
import { invoke, runtime } from '../../shared/ir';
import { type Call, findOutsideFunctions, isCall, isFunction, withoutTypes } from '../../shared/parse/nodes';
import { ARROW } from '../../plain/calls';
import { overridable } from '../builtins';
import { type Context, isDeclared } from '../context';
import { evaluate } from '../expressions/evaluate';
import { lower } from '../lower';
import { type Closure, mapChoices, OBJECT, plain, type Value } from '../values';

/** `fn` evaluates its operands while rendering, and the function did so only when it was called. */
const MUST_WAIT = /^(Call|OptionalCall|New|Assignment|Update|TaggedTemplate)Expression$|^SpreadElement$/;

function onlyCall({ node }: Closure): Call | undefined {
  const [statement, next] = node.body.type === 'BlockStatement' ? node.body.body : [];
  let result: t.Node | null | undefined = node.body;
  if (statement?.type === 'ExpressionStatement') result = statement.expression;
  else if (statement?.type === 'ReturnStatement') result = statement.argument;
  const call = result && withoutTypes(result);
  return node.type === 'ArrowFunctionExpression' && !node.async && !next && call && isCall(call) ? call : undefined;
}

/** The arguments before the parameters that are passed straight on, as `id` in `(event) => save(id, event)`. */
function boundArguments(call: Call, params: string[]): t.Node[] {
  const isPassedOn = (arg: t.Node, index: number) => arg.type === 'Identifier' && arg.name === params[index];
  const start = call.arguments.findIndex((arg) => isPassedOn(arg, 0));
  return start >= 0 && call.arguments.slice(start).every(isPassedOn) ? call.arguments.slice(0, start) : call.arguments;
}

function asBound(closure: Closure, here: Context): Value | undefined {
  const call = onlyCall(closure);
  const params = closure.node.params.map((param) => (param.type === 'Identifier' ? param.name : ''));
  if (!call || params.includes('')) return undefined;
  const callee = withoutTypes(call.callee);
  const parts = [callee, ...boundArguments(call, params)];
  const isKnownNow = (part: t.Node) =>
    !isFunction(part) &&
    !findOutsideFunctions(part, ({ type }) => MUST_WAIT.test(type)) &&
    !here.unit.file.references.within(part).some(({ name }) => params.includes(name));
  const cx = { ...closure.cx, home: here.home };
  // An undeclared name that is called is a helper.
  if (!parts.every(isKnownNow) || (callee.type === 'Identifier' && !isDeclared(callee.name, cx))) return undefined;

  const [target, ...args] = parts.map((part) => lower(evaluate(part, cx), cx));
  if (target?.type !== 'path' || (target.head.kind === 'local' && target.head.init?.type === 'call')) return undefined;
  const guarded = call.type === 'OptionalCallExpression' ? invoke(overridable('optional', cx), [target]) : target;
  return plain(runtime(ARROW, [guarded, ...args]), OBJECT);
}

export function withArrowsBound(handler: Value, cx: Context): Value {
  if (handler.kind === 'choice') return mapChoices(handler, cx, (leaf) => withArrowsBound(leaf, cx));
  return (handler.kind === 'closure' && asBound(handler, cx)) || handler;
}
