// Property reads and calls. An optional link skips all the rest of its chain, so each link is handed that rest.
import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { type Call, isCall, isMember, type Member, staticKey, withoutTypes } from '../../shared/parse/nodes';
import { undeclaredCallee } from '../builtins';
import { isPresent } from '../conditions';
import { type Context, isDeclared } from '../context';
import { share } from '../share';
import { choose, constant, UNDEFINED, type Value } from '../values';
import { call, callMethod } from './calls';
import { evaluate } from './evaluate';
import { namesGlobal } from './globals';
import { evaluateAll } from './literals';
import { member } from './members';
import { withoutNullish } from './operators';

type Link = Member | Call;
type Rest = (value: Value) => Value;

const operandOf = (link: Link): t.Node => withoutTypes(isCall(link) ? link.callee : link.object);
const isOptional = (node: t.Node): node is Link => node.type.startsWith('Optional');

/** Ember reads a path through null safely, so only calls and computed keys need a guard. */
const mayThrow = (link: Link): boolean => isCall(link) || staticKey(link.property, link.computed) === undefined;

function ifPresent(value: Value, node: t.Node, cx: Context, rest: Rest): Value {
  const shared = share(value, cx);
  return choose(isPresent(shared, '!=', cx), rest(withoutNullish(shared)), UNDEFINED, node);
}

function keyOf(link: Member, cx: Context): Value {
  const name = staticKey(link.property, link.computed);
  return name === undefined ? evaluate(link.property, cx) : constant(name);
}

/** Evaluates what a link applies to. */
function withOperand(link: Link, needsGuard: boolean, cx: Context, rest: Rest): Value {
  const operand = operandOf(link);
  const guarded: Rest = (value) => (link.optional && needsGuard ? ifPresent(value, link, cx, rest) : rest(value));
  return isOptional(link) && isOptional(operand)
    ? follow(operand, needsGuard, cx, guarded)
    : guarded(evaluate(operand, cx));
}

function followCall(link: Call, cx: Context, rest: Rest): Value {
  const callee = operandOf(link);
  const args = () => evaluateAll(link.arguments, cx)!;
  if (callee.type === 'Identifier' && !isDeclared(callee.name, cx) && !namesGlobal(callee.name, cx) && !link.optional) {
    return rest(call(undeclaredCallee(callee.name, callee), args(), link, cx));
  }
  if (!isMember(callee)) return withOperand(link, true, cx, (value) => rest(call(value, args(), link, cx)));

  return withOperand(callee, true, cx, (object) => {
    if (!link.optional) return rest(callMethod(object, keyOf(callee, cx), args(), link, cx));
    const [receiver, key] = [share(object, cx), share(keyOf(callee, cx), cx)];
    return ifPresent(member(receiver, key, callee, cx), link, cx, () =>
      rest(callMethod(receiver, key, args(), link, cx)),
    );
  });
}

function follow(link: Link, needsGuard: boolean, cx: Context, rest: Rest): Value {
  if (isCall(link)) return followCall(link, cx, rest);
  return withOperand(link, needsGuard || mayThrow(link), cx, (object) =>
    rest(member(object, keyOf(link, cx), link, cx)),
  );
}

/** What in a chain only JavaScript can do. */
function beyondHandlebars(link: Link, cx: Context): string | undefined {
  const operand = operandOf(link);
  if (operand.type === 'Import') return '`import()`';
  if (isMember(link) && link.property.type === 'PrivateName') return 'A private name';
  const spreads = isCall(link) && link.arguments.some(({ type }) => type === 'SpreadElement');
  if (spreads && !evaluateAll(link.arguments, cx)) return 'Spread';
  const continues = isOptional(link) ? isOptional(operand) || isMember(operand) : isCall(link) && isMember(operand);
  return continues ? beyondHandlebars(operand as Link, cx) : undefined;
}

export function chain(link: Link, cx: Context): Value {
  const reason = beyondHandlebars(link, cx);
  return reason ? needsJavaScript(link, reason) : follow(link, false, cx, (value) => value);
}
