// The blocks that a component is given, and their parameters.
import type * as t from '@babel/types';
import { type Body, repeating } from '../../shared/ir';
import { isCapitalised, parametersOf } from '../../shared/parse/nodes';
import { type Context, isDeclared } from '../context';
import { call } from '../expressions/calls';
import { canInline, inline } from '../inline';
import { holdsMarkup } from '../holds-markup';
import { parameterName } from '../lists/map';
import { render } from '../render';
import { yieldTo } from '../slots';
import { type Closure, plain, type Plain, type Value } from '../values';
import { commaSeparated, expressionOf, findAttribute } from '../../shared/markup/jsx-attributes';
import { childrenOf, renderAll, withoutComments } from './children';

/** How many values pass through a block whose parameters are not written out. */
const FORWARDED_PARAMS = 8;

function yielded(name: string, body: Body, cx: Context): Plain {
  const reference = cx.unit.param(name, body);
  reference.head.isYielded = true;
  return plain(reference);
}

const forwarded = (body: Body, cx: Context): Plain[] =>
  Array.from({ length: FORWARDED_PARAMS }, () => yielded('value', body, cx));

/** `as={a, b}` names block parameters. `as="h1"` and `as={Link}` are ordinary props, as in React. */
export function blockParamsOf(node: t.JSXElement, cx: Context): { attribute: t.Node; names: string[] } | undefined {
  const attribute = findAttribute(node, 'as');
  const expression = attribute && expressionOf(attribute);
  const parts = expression ? commaSeparated(expression) : [];
  if (!attribute || !parts.length || !parts.every((part) => part.type === 'Identifier')) return undefined;
  const names = parts.map(({ name }) => name);
  const [only] = names as [string];
  if (names.length === 1 && (only === 'undefined' || isDeclared(only, cx))) {
    const isUsedInside = node.children.some((child) =>
      cx.unit.file.references.within(child).some(({ name }) => name === only),
    );
    if (isCapitalised(only) || !isUsedInside) return undefined;
  }
  return { attribute, names };
}

function fill(body: Body, callback: Closure, node: t.Node, cx: Context): Body {
  const inside = { ...cx, home: body };
  const params = parametersOf(callback.node);
  const args =
    params.at(-1)?.type === 'RestElement'
      ? forwarded(body, cx)
      : params.map((_, index) => yielded(parameterName(callback, index, 'value'), body, cx));
  // `has-block-params` tells a block that names a parameter from one that does not, so it stays even if it is unused.
  if (params[0] && params[0].type !== 'RestElement') body.params[0]!.isKept = true;
  const result =
    holdsMarkup(callback) || canInline(callback)
      ? inline(callback, args, node, inside)
      : call(callback, args, node, inside);
  body.nodes.push(...render(result, inside));
  return body;
}

export const functionBlock = (callback: Closure, node: t.Node, cx: Context): Body =>
  fill(repeating(), callback, node, cx);

export function forwardingBlock(node: t.Node, cx: Context): Body {
  const body = repeating();
  body.nodes.push(yieldTo('default', forwarded(body, cx), node, cx));
  return body;
}

/** The default block. `content` is what it holds besides comments. */
export function contentBlock(
  node: t.JSXElement,
  names: string[],
  childrenProp: Value | undefined,
  cx: Context,
): { body: Body; content: Value[] } {
  const body = repeating();
  const inside = { ...cx, home: body, scope: names.length ? cx.scope.child() : cx.scope };
  for (const name of names) {
    inside.scope.variables.set(name, { name, node, frame: cx.frame, isConstant: true, value: yielded(name, body, cx) });
  }
  const children = childrenOf(node, inside);
  if (childrenProp && !withoutComments(children).length) children.push(childrenProp);
  const content = withoutComments(children);
  const [only] = content;
  if (content.length === 1 && only?.kind === 'closure' && !names.length) {
    body.nodes = renderAll(
      children.filter((child) => child !== only),
      inside,
    );
    fill(body, only, node, cx);
  } else {
    body.nodes = renderAll(children, inside);
  }
  return { body, content };
}
