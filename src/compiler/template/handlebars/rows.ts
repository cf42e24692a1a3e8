// `each(list).map(…)` and `eachIn(object).map(…)`, as Ember's own loops.
import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { block, branch, calleeName, definitionOf, type Expr, type Node, repeating } from '../../shared/ir';
import { isCall, isMember, memberName, parametersOf, withoutTypes } from '../../shared/parse/nodes';
import type { Context } from '../context';
import { evaluate } from '../expressions/evaluate';
import { holdsMarkup } from '../holds-markup';
import { canInline } from '../inline';
import { checkedItems } from '../lists/check-keys';
import { keyOfRows, KeyTerms, takeKey } from '../lists/keys';
import { callForRow, parameterName } from '../lists/map';
import { lower } from '../lower';
import { render } from '../render';
import { type Deferred, NUMBER, plain, type Rows, type Value } from '../values';
import { onlyInPlace } from './calls';

export const rowsOf = (keyword: Rows['keyword'], source: Value, node: t.Node): Deferred =>
  onlyInPlace(node, keyword === 'each' ? 'each' : 'eachIn', { rows: { keyword, source } });

/** The names in `([key, value]) => …`. */
function entryNames(callback: Value): string[] {
  const [pattern] = callback.kind === 'closure' ? parametersOf(callback.node) : [];
  return ['key', 'value'].map((fallback, at) => {
    const part = pattern?.type === 'ArrayPattern' ? pattern.elements[at] : undefined;
    return part?.type === 'Identifier' ? part.name : fallback;
  });
}

function loop({ keyword, source }: Rows, callback: Value, node: t.Node, cx: Context): Node {
  const body = repeating();
  const inside = { ...cx, home: body };
  const isList = keyword === 'each';
  const names = isList
    ? [parameterName(callback, 0, 'item'), parameterName(callback, 1, 'index')]
    : entryNames(callback);
  const [first, second] = names.map((name) => cx.unit.param(name, body)) as [Expr, Expr];
  const unknown = onlyInPlace(node, 'This parameter', {});
  const args: Value[] = isList
    ? [plain(first), plain(second, NUMBER), unknown]
    : [{ kind: 'list', node, items: [plain(first), plain(second)] }, unknown, unknown];

  const { row, key } = takeKey(callForRow(callback, args, node, inside), inside);
  body.nodes = render(row, inside);
  const [item, position] = isList ? body.params : body.params.toReversed();
  const identity = keyOfRows(key, item!, position!, isList ? '@index' : '@key', node, inside);
  if (!identity) needsJavaScript(node, 'This `key`');
  const isDefault = identity.type === 'literal' && identity.value === '@identity';
  let items = lower(source, cx, 'handlebars');
  // Ember's rows may repeat a key, so only a missing one is a mistake.
  if (isList && !key)
    items = checkedItems(row, { items, key: identity }, new KeyTerms(item!, position!, node, inside), node, inside);
  return block(keyword, items, body, isDefault ? [] : [['key', identity]]);
}

export function mapRows(rows: Rows, callback: Value, node: t.Node, cx: Context): Deferred {
  if (callback.kind === 'closure' && !holdsMarkup(callback) && !canInline(callback))
    needsJavaScript(callback.node, 'This function');
  return onlyInPlace(node, '.map()', {
    hasMarkup: true,
    render: (here) => [loop(rows, callback, node, { ...cx, home: here.home })],
  });
}

function objectOf(written: t.Node, property: string): t.Node | undefined {
  const node = withoutTypes(written);
  return isMember(node) && memberName(node) === property ? node.object : undefined;
}

/** `each(list).length ? each(list).map(…) : other` is one loop with an `{{else}}`, which reads the list once. */
export function rowsOrElse(node: t.ConditionalExpression, cx: Context): Value | undefined {
  const { test, consequent, alternate } = node;
  const { file } = cx.unit;
  const isPositive = test.type === 'BinaryExpression' && test.operator === '>' && file.textOf(test.right) === '0';
  const counted = objectOf(isPositive ? test.left : test, 'length');
  const mapped = counted && isCall(consequent) ? objectOf(consequent.callee, 'map') : undefined;
  // Formatting may break the lines of the two differently.
  const spelling = (list: t.Node) =>
    file.textOf(list).replace(/(['"`]).*?\1|\s+|,(?=\s*[)\]}])/g, (part, quote) => (quote ? part : ''));
  if (!counted || !mapped || spelling(counted) !== spelling(mapped)) return undefined;
  const list = evaluate(mapped, cx);
  if (list.kind !== 'deferred' || !list.rows) return undefined;
  const [rows, otherwise] = [evaluate(consequent, cx), evaluate(alternate, cx)];
  return onlyInPlace(node, '.map()', {
    hasMarkup: true,
    render: (here) => render(rows, here).map((each) => ({ ...each, inverse: branch(render(otherwise, here)) })),
  });
}

/** `identity(item)` as a key. Ember compares what it finds at a path, and `jsx-keyed` would make text of the rest. */
export function identifiedBy(key: Value, cx: Context): Value {
  if (key.kind !== 'deferred' || !key.identified) return key;
  const expr = definitionOf(lower(key.identified, cx));
  if (expr.type === 'call' && calleeName(expr) !== 'get') needsJavaScript(key.node, 'This `key`');
  return key.identified;
}
