import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { calleeName, type Expr, literal, runtime } from '../../shared/ir';
import { isBrowserGlobal, isGlobal, isLanguageGlobal } from '../../shared/markup/globals';
import type { Context } from '../context';
import { ANY, BOOLEAN, NULLISH, NUMBER, OBJECT, plain, STRING, UNDEFINED, type Value } from '../values';

export const globalExpr = (name: string): Expr => runtime('jsx-global', [literal(name)]);

export function namesGlobal(name: string, { unit }: Context): boolean {
  return isGlobal(name) || (unit.lacksThis && isBrowserGlobal(name));
}

export function globalValue(name: string, cx: Context): Value | undefined {
  if (name === 'undefined') return UNDEFINED;
  if (!namesGlobal(name, cx)) return undefined;
  return plain(globalExpr(name), name === 'NaN' || name === 'Infinity' ? NUMBER : isGlobal(name) ? OBJECT : ANY);
}

/** A `declare`d name may be a bundler's constant or a script's `const`, which only JavaScript's own scope has. */
export function preferJavaScript(name: string, node: t.Node, { unit }: Context): void {
  if (unit.showsAsReact) needsJavaScript(node, `\`${name}\``);
}

/** A tag or a call that goes to Ember's resolver. `declare` may only give it a type, or may mean a global. */
export function checkResolved(kind: 'component' | 'helper', name: string, node: t.Node, cx: Context): void {
  const { file, outline } = cx.unit;
  const written = file.textOf(node).split('.')[0]!;
  if (outline.ambient.has(written) && file.mayLack(kind, name)) preferJavaScript(written, node, cx);
  file.requireName(kind, name, node);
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
