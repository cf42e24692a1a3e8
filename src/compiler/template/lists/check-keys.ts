// A development build warns of a missing or repeated key, as React does.
import type * as t from '@babel/types';
import { calleeName, type Expr, keyword, literal, runtime } from '../../shared/ir';
import { findAttribute } from '../../shared/markup/jsx-attributes';
import type { Context } from '../context';
import type { Value } from '../values';
import type { KeyTerms, RowIdentity } from './keys';

const READS = /^(if|(jsx-)?get|jsx-truthy|jsx-not|(not-)?eq|[lg]te?|mod)$/;
const UNKNOWN = literal(undefined);

/** Whether nobody could tell that an expression was evaluated once more. */
function onlyReads(expr: Expr, node: t.Node, cx: Context): boolean {
  cx.unit.file.spend(node);
  if (expr.type === 'literal') return true;
  if (expr.type === 'path') return expr.head.kind !== 'local' || !expr.head.init || onlyReads(expr.head.init, node, cx);
  return READS.test(calleeName(expr) ?? '') && expr.params.every((param) => onlyReads(param, node, cx));
}

/** Whether a row has a key, or the text that is every row's key. Neither true nor false where it is no element, or that cannot be told. */
function hasKey(row: Value, cx: Context): Expr {
  if (row.kind === 'markup') {
    const { node } = row;
    const key = findAttribute(node, 'key');
    if (key) return literal(key.value?.type === 'StringLiteral' ? key.value.value : true);
    const attributes = node.type === 'JSXElement' ? node.openingElement.attributes : [];
    return attributes.some(({ type }) => type === 'JSXSpreadAttribute') ? UNKNOWN : literal(false);
  }
  if (row.kind !== 'choice') return UNKNOWN;
  cx.unit.file.spend(row.node);
  const [then, otherwise] = [hasKey(row.then, cx), hasKey(row.otherwise, cx)];
  if (then.type === 'literal' && otherwise.type === 'literal' && then.value === otherwise.value) return then;
  return onlyReads(row.test, row.node, cx) ? keyword('if', [row.test, then, otherwise]) : UNKNOWN;
}

/** What `{{#each}}` goes through. */
export function checkedItems(row: Value, identity: RowIdentity, terms: KeyTerms, node: t.Node, cx: Context): Expr {
  const { items, key, wrapsItems = false } = identity;
  if (!cx.unit.file.options.isDevelopment || !onlyReads(key, node, cx)) return items;
  const test = hasKey(row, cx);
  if (test === UNKNOWN) return items;
  return runtime('jsx-check-keys', [items, key, literal(wrapsItems), terms.of(test), cx.unit.frameAt(node)]);
}
