// Calls, and functions with bound arguments.
import { calleeName, type Expr, type Invocation, keyword, runtime } from '../shared/ir';
import { noted } from './notes';
import { globalCall, isLiteral, operands, valueOf } from './shapes';
import { type HasMath, mathCall } from './operators';

/** What the cast makes of `() => f(a)`, with `f` and `a` as operands. It is never printed. */
export const ARROW = 'jsx-arrow';

/** Whether the function is read from an object, which JavaScript would give it as `this`. */
const isMethod = (callee: Expr): boolean => callee.type === 'path' && callee.tail.length > 0;

function bound(callee: Expr, args: readonly Expr[]): Expr {
  return args.length ? keyword('fn', [callee, ...args]) : callee;
}

export function arrow(callee: Expr, args: readonly Expr[]): Expr {
  return noted(bound(isMethod(callee) ? noted(callee, 'lost-this') : callee, args), 'extra-argument');
}

/** `action(this.save, id)`. A name may be a method or an entry of `actions`, which only the helper can tell. */
export function action({ params: [, callee, ...args], named }: Invocation): Expr | undefined {
  return callee?.type === 'path' && !named.length ? bound(noted(callee, 'lost-this'), args) : undefined;
}

/** A term is an operand that only this addon's own helpers can evaluate. */
const holdsTerm = (expr: Expr): boolean => calleeName(expr) === 'jsx-term' || operands(expr, 'if').some(holdsTerm);

export function methodCall(params: readonly Expr[], hasMath: HasMath): Expr {
  const call = runtime('jsx-method', params);
  if (params.some(holdsTerm)) return call;
  const [mathName, ...numbers] = globalCall(call, 'Math');
  if (mathName) return mathCall(mathName, numbers, hasMath) ?? call;

  const [callee, name, self, ...args] = params as [Expr, Expr, Expr?, ...Expr[]];
  if (!isLiteral(name, 'bind')) return call;
  if (!self || (self.type === 'literal' && valueOf(self) == null)) return bound(callee, args);
  const isOwnObject =
    callee.type === 'path' &&
    self.type === 'path' &&
    callee.tail.length === self.tail.length + 1 &&
    callee.head.kind === self.head.kind;
  return isOwnObject ? bound(noted(callee, 'lost-this'), args) : call;
}

/** From 4.5, Ember calls a plain function as a helper. */
export function functionCall(params: readonly Expr[], takesFunctions: boolean): Expr {
  const [callee, ...args] = params;
  return takesFunctions && callee?.type === 'path' && !args.some(holdsTerm)
    ? { type: 'call', callee, params: args, named: [] }
    : runtime('jsx-call', params);
}
