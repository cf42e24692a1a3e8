// A prop that is called where its result is rendered may be a block.
import type * as t from '@babel/types';
import { hasBlock, ifBlock, type Node } from '../shared/ir';
import { isBlockName } from '../shared/names';
import type { Context } from './context';
import { lower } from './lower';
import { render } from './render';
import type { Deferred, Value } from './values';

export const NAMED_BLOCKS_VERSION = '3.25';

/** The name of the block that a value would be, if the caller gave one. */
export function slotOf(value: Value, cx: Context): string | undefined {
  if (value.kind !== 'plain' || value.expr.type !== 'path') return undefined;
  const { head, tail } = value.expr;
  if (head.kind !== 'argument' || tail.length || /^on[A-Z]/.test(head.name) || !isBlockName(head.name))
    return undefined;
  return cx.unit.site.role !== 'route' && cx.unit.file.hasEmber(NAMED_BLOCKS_VERSION) ? head.name : undefined;
}

export function yieldTo(block: string, args: readonly Value[], origin: t.Node, cx: Context): Node {
  return { type: 'yield', block, params: args.map((arg) => lower(arg, cx, 'handlebars')), origin };
}

/** `children(…)` or `yield(…)`. */
export function callBlock(block: string, args: Value[], node: t.Node): Deferred {
  return {
    kind: 'deferred',
    node,
    hasMarkup: true,
    render: (cx) => [yieldTo(block, args, node, cx)],
    lower(cx) {
      throw cx.unit.file.error('children-as-value', node);
    },
  };
}

/** `props.header(…)`. `call` is its meaning when the prop is a plain function. */
export function callSlot(slot: string, args: Value[], node: t.Node, call: (cx: Context) => Value): Deferred {
  return {
    kind: 'deferred',
    node,
    hasMarkup: false,
    render: (cx) => [ifBlock(hasBlock(slot), [yieldTo(slot, args, node, cx)], render(call(cx), cx))],
    lower: (cx) => lower(call(cx), cx),
  };
}
