// React makes the `{}` of `list.reduce(add, {})` on each render. Ember would keep it, with what the last call did to it.
// So an operand that a call may change is handed over as a term, which the call's own helper evaluates each time.
import { calleeName, definitionOf, type Expr, keyword, literal, runtime } from '../../shared/ir';
import { ARRAY_MUTATORS } from '../../shared/names';
import type { Context } from '../context';

export const term = (kind: string, operands: readonly Expr[]): Expr =>
  runtime('jsx-term', [literal(kind), ...operands]);

const FOLDS = /^reduce(Right)?$/;
/** These move a regular expression's `lastIndex`. */
const MATCHES = /^(test|exec)$/;

/** Methods that leave their receiver and their arguments alone. */
function onlyReads(method: string): boolean {
  const isNative = [String.prototype, Array.prototype, Math].some((owner) => method in owner);
  return (
    (isNative && !ARRAY_MUTATORS.test(method)) ||
    /^((get|has|is|to|from|format|parse)([A-Z].*)?|stringify)$/.test(method)
  );
}

/** The same expression, if it makes nothing new. */
function asTerm(expr: Expr, cx: Context): Expr {
  if (expr.type !== 'call') return expr;
  const { params, named } = expr;
  const name = calleeName(expr)?.replace('jsx-', '');
  const all = (operands: readonly Expr[]) => operands.map((operand) => asTerm(operand, cx));
  cx.unit.file.spend(cx.frame.node);
  if (name === 'object') return term(name, all([...named.flatMap(([key, value]) => [literal(key), value]), ...params]));
  if (name === 'array' || name === 'call' || name === 'method') return term(name, all(params));
  if (name === 'if') {
    const sides = all(params.slice(1));
    return sides.every((side, index) => side === params[index + 1]) ? expr : keyword('if', [params[0]!, ...sides]);
  }
  if (name === 'get') {
    const object = asTerm(params[0]!, cx);
    return object === params[0] ? expr : term(name, [object, params[1]!]);
  }
  return expr;
}

const isConstant = (expr: Expr): boolean => expr.type === 'literal' || calleeName(expr) === 'jsx-global';
const isLiteralValue = (expr: Expr): boolean => /^(array|jsx-object)$/.test(calleeName(expr) ?? '');

/** `operands` start with the function or the receiver, and leave out the method's name. */
export function freshOperands(operands: Expr[], method: string | undefined, cx: Context): Expr[] {
  // With one input, the call runs again only when that input is made again.
  if (operands.filter((operand) => !isConstant(operand)).length < 2) return operands;
  return operands.map((operand, index) => {
    const definition = definitionOf(operand);
    if (method && ((FOLDS.test(method) && index === 2) || (MATCHES.test(method) && index === 0)))
      return definition.type === 'call' ? asTerm(definition, cx) : operand;
    if (method && onlyReads(method)) return operand;
    const isTemporary = operand.type === 'path' && operand.head.kind === 'local' && operand.head.isTemporary;
    return asTerm(isTemporary && isLiteralValue(definition) ? definition : operand, cx);
  });
}
