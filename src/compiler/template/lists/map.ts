// `.map()` as `{{#each}}`.
import type * as t from '@babel/types';
import { block, type Node, path, repeating } from '../../shared/ir';
import { parametersOf } from '../../shared/parse/nodes';
import type { Context } from '../context';
import { call } from '../expressions/calls';
import { property } from '../expressions/members';
import { holdsMarkup } from '../holds-markup';
import { canInline, inline } from '../inline';
import { lower } from '../lower';
import { render } from '../render';
import { constant, NUMBER, plain, type Value } from '../values';
import { checkedItems } from './check-keys';
import { identifyRows, KeyTerms, takeKey } from './keys';

/** The user's name for a callback's parameter. */
export function parameterName(callback: Value | undefined, index: number, fallback: string): string {
  let param = callback?.kind === 'closure' ? parametersOf(callback.node)[index] : undefined;
  if (param?.type === 'AssignmentPattern') param = param.left;
  return param?.type === 'Identifier' ? param.name : fallback;
}

export function callForRow(callback: Value, args: Value[], node: t.Node, cx: Context): Value {
  return callback.kind === 'closure' ? inline(callback, args, node, cx) : call(callback, args, node, cx);
}

function each(list: Value, callback: Value | undefined, arity: number, node: t.Node, cx: Context): Node {
  const { unit } = cx;
  const items = lower(list, cx, 'argument');
  const body = repeating();
  const item = unit.param(parameterName(callback, 0, 'item'), body);
  const index = unit.param(parameterName(callback, 1, 'index'), body);
  const inside = { ...cx, home: body };
  const args = [plain(item), plain(index, NUMBER), plain(items)].slice(0, arity);

  const { row, key } = takeKey(callback ? callForRow(callback, args, node, inside) : plain(item), inside);
  body.nodes = render(row, inside);
  const identity = identifyRows(key, items, item.head, index.head, node, inside);
  const checked = checkedItems(row, identity, new KeyTerms(item.head, index.head, node, inside), node, inside);
  if (identity.wrapsItems) {
    const entry = unit.bind(undefined, 'row', body).head;
    body.params[0] = entry;
    item.head.init = path(entry, ['item']);
  }
  return block('each', checked, body, [['key', identity.key]]);
}

/** `atRunTime` is the same call left to JavaScript. `arity` is how many arguments the callback gets. */
export function mapOver(
  list: Value,
  callback: Value,
  node: t.Node,
  cx: Context,
  atRunTime: (cx: Context) => Value,
  arity = 3,
): Value {
  if (list.kind === 'list' && holdsMarkup(list)) {
    const items = list.items.map((item, index) => callForRow(callback, [item, constant(index), list], node, cx));
    return { kind: 'list', node, items };
  }
  const hasMarkup = holdsMarkup(callback);
  const isInlined = hasMarkup || callback.kind !== 'closure' || canInline(callback);
  return {
    kind: 'deferred',
    node,
    hasMarkup,
    length: property(list, 'length', node, cx),
    render(here) {
      const inPlace = { ...cx, home: here.home };
      return [
        isInlined ? each(list, callback, arity, node, inPlace) : each(atRunTime(inPlace), undefined, 1, node, inPlace),
      ];
    },
    lower: (here) => lower(atRunTime({ ...cx, home: here.home }), here),
  };
}
