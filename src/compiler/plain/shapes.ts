// What can be told about an expression from the way that it is written.
import {
  calleeName,
  definitionOf,
  type Expr,
  type Invocation,
  literal,
  operandsOf,
  type Primitive,
} from '../shared/ir';
import { words } from '../shared/names';

export const UNDEFINED = literal(undefined);

const BOOLEAN_HELPERS = words('eq not-eq lt lte gt gte not is-empty has-block has-block-params');
const NUMBER_HELPERS = words('add sub mult div mod pow abs ceil floor round trunc sqrt min max');
const PLUMBING = words('if unless and or get concat array hash');
const SCALAR_METHODS = /^(includes|startsWith|endsWith|isArray|has|test|join|trim\w*|to\w+(Case|String)|toFixed)$/;

/** The operands of a call of that helper, or none for anything else. */
export const operands = (expr: Expr | undefined, name: string): readonly Expr[] =>
  expr && calleeName(expr) === name ? (expr as Invocation).params : [];

export const valueOf = (expr: Expr | undefined): Primitive => (expr?.type === 'literal' ? expr.value : undefined);
export const isLiteral = (expr: Expr | undefined, value: Primitive): boolean =>
  expr?.type === 'literal' && expr.value === value;

/** Variables share their expressions, so a walk that forgot its answers could take exponential time. */
function remembered<Answer>(find: (expr: Expr) => Answer): (expr: Expr) => Answer {
  const answers = new WeakMap<Expr, Answer>();
  return (expr) => {
    if (!answers.has(expr)) answers.set(expr, find(expr));
    return answers.get(expr)!;
  };
}

/** Asks whether every value that an expression may give passes the test. */
function always(test: (result: Expr, helper: string) => boolean): (expr: Expr) => boolean {
  const holds = remembered((expr): boolean => {
    const helper = calleeName(expr) ?? '';
    if (!/^(if|unless|and|or)$/.test(helper)) return test(expr, helper);
    const results = operands(expr, helper).slice(helper === 'and' || helper === 'or' ? 0 : 1);
    return results.every((result) => holds(definitionOf(result)));
  });
  return (expr) => holds(definitionOf(expr));
}

export const isBoolean = always(
  (result, helper) => typeof valueOf(result) === 'boolean' || BOOLEAN_HELPERS.has(helper),
);

export const isNumber = always(
  (result, helper) =>
    typeof valueOf(result) === 'number' ||
    NUMBER_HELPERS.has(helper) ||
    (result.type === 'path' && result.tail.at(-1) === 'length'),
);

export const isText = always(
  (result, helper) => typeof valueOf(result) === 'string' || /^(concat|jsx-decode)$/.test(helper),
);

/** Neither an object nor absent. */
export const isScalar = always(
  (result) =>
    isBoolean(result) ||
    isNumber(result) ||
    isText(result) ||
    SCALAR_METHODS.test(String(valueOf(operands(result, 'jsx-method')[1]))),
);

/** Whether it runs none of the user's code, so that it can be evaluated early, or twice. */
export const isHarmless = remembered((written): boolean => {
  const expr = written.type === 'path' && written.head.kind === 'local' ? (written.head.init ?? written) : written;
  if (expr.type !== 'call') return expr === written || isHarmless(expr);
  const helper = calleeName(expr) ?? '';
  const isKnown = [BOOLEAN_HELPERS, NUMBER_HELPERS, PLUMBING].some((names) => names.has(helper));
  return isKnown && operandsOf(expr).every(isHarmless);
});

/** What a variable that the cast made up stands for. The printer writes it in place if it is used once. */
export function writtenOut(expr: Expr): Expr {
  return expr.type === 'path' && expr.head.kind === 'local' && expr.head.isTemporary ? definitionOf(expr) : expr;
}

export const helperCount = remembered((written): number => {
  const expr = writtenOut(written);
  return expr.type === 'call' ? operandsOf(expr).reduce((sum, part) => sum + helperCount(part), 1) : 0;
});

/** The operands of a call such as `Object.keys(a)`, with the method's name first. */
export function globalCall(expr: Expr, global: string): [name?: string, ...args: Expr[]] {
  const [receiver, name, ...args] = operands(writtenOut(expr), 'jsx-method');
  return isLiteral(operands(receiver, 'jsx-global')[0], global) ? [String(valueOf(name)), ...args] : [];
}
