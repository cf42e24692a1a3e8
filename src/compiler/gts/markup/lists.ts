// `.map()` and `Array.from()`, where each row is markup.
import * as t from '@babel/types';
import { type Call, isCall, isMember, memberName, withoutTypes } from '../../shared/parse/nodes';
import { type Context, propOf, standIn } from '../context';
import { dialectArguments } from '../dialect';
import { blockParameter } from '../draft';
import { capturesOf } from '../script/captures';
import { liftBody } from '../script/lift';
import { rewrite } from '../script/rewrite';
import { codeOf, lenientCodeOf, plainCodeOf } from '../script/values';
import { functionOf, givesMarkup, renderCall } from './calls';
import { block, isPathCode, type Markup, withParams } from './nodes';
import { bindAll } from './patterns';
import { renderBody } from './statements';

export interface List {
  source: t.Node;
  callback: t.Node;
  /** `Array.from` takes more than arrays. */
  isArrayLike: boolean;
}

export function listOf(node: Call, cx: Context): List | undefined {
  const callee = withoutTypes(node.callee);
  const [first, second] = node.arguments;
  if (!isMember(callee) || !first) return undefined;
  const method = memberName(callee);
  const object = withoutTypes(callee.object);
  // What is false shows nothing anyway.
  if (method === 'filter' && t.isIdentifier(first, { name: 'Boolean' }))
    return isCall(object) ? listOf(object, cx) : undefined;
  if (cx.file.reactNameOf(object)) return undefined;
  if (t.matchesPattern(callee, 'Array.from'))
    return second && givesMarkup(second, cx) ? { source: first, callback: second, isArrayLike: true } : undefined;
  const isMap = (method === 'map' || method === 'flatMap') && !second && givesMarkup(first, cx);
  return isMap ? { source: callee.object, callback: first, isArrayLike: false } : undefined;
}

function itemsOf({ source, isArrayLike }: List, cx: Context): string {
  if (!isArrayLike) return lenientCodeOf(dialectArguments(source, 'each', cx)?.[0] ?? source, cx);
  const captures = capturesOf([source], cx);
  const body = `return Array.from(${rewrite(source, cx.draft, captures.replacements)});`;
  return liftBody(source, [t.isObjectExpression(source) ? 'range' : 'toArray'], captures, body, cx);
}

/** `tab`, for `@tabs`. */
function singularOf(list: string): string {
  const name = /(\w+)\)*$/.exec(list)?.[1] ?? '';
  return /[^su]s$/.test(name) ? name.replace(/ies$/, 'y').replace(/s$/, '') : 'item';
}

/** The paths that a key is made of, if it is only text joined with them. */
function pathsOf(key: t.Node, cx: Context): (string | undefined)[] {
  const node = withoutTypes(key);
  const [item] = dialectArguments(node, 'identity', cx) ?? [];
  if (item) return pathsOf(item, cx);
  if (t.isTemplateLiteral(node)) return node.expressions.flatMap((part) => pathsOf(part, cx));
  if (t.isBinaryExpression(node, { operator: '+' }))
    return [node.left, node.right].flatMap((part) => pathsOf(part, cx));
  if (isCall(node) && t.isIdentifier(node.callee, { name: 'String' })) return pathsOf(node.arguments[0]!, cx);
  return t.isLiteral(node) ? [] : [t.isIdentifier(node) || isMember(node) ? plainCodeOf(node, cx) : undefined];
}

/** `Object.entries(a).map(([key, value]) => …)` is what `{{#each-in}}` does. */
function entriesOf(
  { source, isArrayLike }: List,
  [pair, index]: t.Node[],
  cx: Context,
): [t.Node, t.Node[]] | undefined {
  const node = withoutTypes(source);
  const isEntries =
    node === source &&
    isCall(node) &&
    (t.matchesPattern(node.callee, 'Object.entries') || !!dialectArguments(node, 'eachIn', cx));
  const isPair =
    t.isArrayPattern(pair) &&
    pair.elements.length === 2 &&
    pair.elements.every((part) => part && !t.isRestElement(part));
  return isEntries && isPair && !index && !isArrayLike ? [node.arguments[0]!, pair.elements as t.Node[]] : undefined;
}

export function renderList(list: List, cx: Context): Markup[] {
  const { file } = cx;
  const [callback] = functionOf(list.callback, cx) ?? [];
  const prop = propOf(list.callback, cx);
  const params: (t.Node | undefined)[] =
    callback?.params ?? Array.from({ length: Math.min(2, cx.component!.parameterCount(prop!.name)) });
  const entries = entriesOf(list, callback?.params ?? [], cx);
  const items = entries ? codeOf(entries[0], cx) : itemsOf(list, cx);

  let inner = cx;
  const names = (entries?.[1] ?? params.slice(0, 2)).map((param, at) => {
    const fallback = entries ? 'value' : at ? 'index' : singularOf(items);
    const isNamed = t.isIdentifier(param);
    const [name, next] = blockParameter(
      isNamed ? param.name : fallback,
      inner,
      isNamed ? file.bindingOf(param) : undefined,
    );
    inner = next;
    return name;
  });
  const [item, index] = names;
  const args = [...names, items].map((code) => standIn({ value: { code, kinds: ['object'] } }));

  const keys = new Set<string | undefined>();
  const onKey = (key: t.Node, here: Context) => {
    const isOfRow = (path: string | undefined) => !path || !isPathCode(path) || names.includes(path.split('.')[0]!);
    const paths = pathsOf(key, here).filter(isOfRow);
    const [only, other] = paths;
    if (index && paths.includes(index)) keys.add('@index');
    else
      keys.add(
        other || !only || !isPathCode(only) ? undefined : only === item ? '@identity' : only.slice(item!.length + 1),
      );
  };
  if (entries) {
    const pairs = entries[1].map((param, at): [t.Node, t.Node] => [param, args[at]!]);
    const row = bindAll(pairs, { ...functionOf(list.callback, inner)![1], onKey: () => {} }, (bound) =>
      renderBody(callback!, bound),
    );
    return [block('each-in', withParams(items, names), row)];
  }
  const row = renderCall(list.callback, args.slice(0, params.length), { ...inner, onKey })!;
  const [key = keys.size ? undefined : '@index'] = keys.size > 1 ? [] : keys;
  if (!key) cx.draft.note('row-key', `each ${items}`);
  const keyed = key && key !== '@identity' ? `${items} key="${key}"` : items;
  return [block('each', withParams(keyed, names), row)];
}
