import { builtin } from 'globals';
import { calleeName, type Expr, literal, runtime } from '../../ir';
import { ANY, BOOLEAN, NULLISH, NUMBER, OBJECT, plain, STRING, UNDEFINED, type Value } from '../values';

export const isLanguageGlobal = (name: string): boolean => Object.hasOwn(builtin, name);

export const isGlobal = (name: string): boolean => isLanguageGlobal(name) || /^(window|document|console)$/.test(name);

export const globalExpr = (name: string): Expr => runtime('jsx-global', [literal(name)]);

export function globalValue(name: string): Value | undefined {
  if (name === 'undefined') return UNDEFINED;
  if (!isGlobal(name)) return undefined;
  return plain(globalExpr(name), name === 'NaN' || name === 'Infinity' ? NUMBER : OBJECT);
}

export function globalNameOf(value: Value): string | undefined {
  const expr = value.kind === 'plain' ? value.expr : undefined;
  const name = expr?.type === 'call' && calleeName(expr) === 'jsx-global' ? expr.params[0] : undefined;
  return name?.type === 'literal' ? String(name.value) : undefined;
}

const RESULT_TYPES: [callee: RegExp, type: number][] = [
  [/^(Math\.\w+|Number|(Number\.)?parse(Int|Float)|Date\.(now|parse|UTC))$/, NUMBER],
  [/^(String(\.\w+)?|(en|de)codeURI(Component)?)$/, STRING],
  [/^(Boolean|(\w+\.)?is[A-Z]\w*|Object\.(is|hasOwn))$/, BOOLEAN],
  [/^JSON\.stringify$/, STRING | NULLISH],
];

/** What a global function, such as `Math.max`, returns. */
export function resultType(callee: Value, method?: string): number {
  const name = globalNameOf(callee);
  if (!name || !isLanguageGlobal(name) || name === 'globalThis') return ANY;
  const spelling = method === undefined ? name : `${name}.${method}`;
  return /\.(call|apply|bind)$/.test(spelling)
    ? ANY
    : (RESULT_TYPES.find(([pattern]) => pattern.test(spelling))?.[1] ?? ANY);
}
