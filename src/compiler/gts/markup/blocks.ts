// The props that a component gets as blocks.
import * as t from '@babel/types';
import { isFunction, withoutTypes } from '../../shared/parse/nodes';
import { type Context, propOf, standIn } from '../context';
import { blockName, type Contract } from '../contract';
import { blockParameter } from '../draft';
import { isAlways, presenceOf, type Test, testOf } from '../script/conditions';
import { codeOf } from '../script/values';
import { isOnly, kindsOf } from '../types/kinds';
import { functionOf, renderCall, showCall, writeOut } from './calls';
import { render } from './content';
import type { Element } from './nodes';
import type { Prop } from './props';

/** The condition on which the block is there, as its receiver would ask. Nothing, if it always is. */
export function conditionOf({ name, node }: Prop, contract: Contract | undefined, cx: Context): Test | undefined {
  const asks = contract?.tested.get(name);
  if (!asks || functionOf(node, cx)) return undefined;
  const kinds = kindsOf(node, cx);
  if (isOnly(kinds, 'markup', 'array', 'function', 'object') && !propOf(node, cx)) return undefined;
  if (t.isStringLiteral(node) && node.value) return undefined;
  if (asks === 'presence' && !kinds.includes('nullish') && !kinds.includes('unknown')) return undefined;
  const isChoice = cx.file.hasJsx(node) || t.isLogicalExpression(node);
  const test = asks === 'truth' || isChoice ? testOf(node, cx) : presenceOf(node, cx, (part) => codeOf(part, cx))!;
  return isAlways(test) ? undefined : test;
}

/** A block as the element that names it. `given` are the names of a block's parameters, in the dialect's `as`. */
export function blockOf({ name, node }: Prop, contract: Contract | undefined, outer: Context): Element {
  const [written, scope] =
    (isFunction(withoutTypes(node)) || contract?.arity.has(name) ? functionOf(node, outer) : undefined) ?? [];
  const isCalled =
    !!written || (!!contract?.arity.has(name) && !isOnly(kindsOf(node, outer), 'markup', 'text', 'number', 'array'));
  const count = Math.min(written?.params.length ?? Infinity, contract?.arity.get(name) ?? (contract ? 0 : Infinity));

  let cx: Context = { ...outer, onKey: undefined };
  const params = Array.from({ length: isCalled ? count : 0 }, (_, at) => {
    const param = written?.params[at];
    const binding = param && cx.file.bindingOf(param);
    const [found, inner] = blockParameter(binding?.identifier.name ?? (at ? `value${at + 1}` : 'value'), cx, binding);
    cx = inner;
    return found;
  });
  const args = params.map((code) => standIn({ value: { code, kinds: ['unknown'] } }));
  // The receiver may show the block as a row, where the `key` was for React's list.
  const row = { ...cx, onKey: () => {} };
  const children = written
    ? writeOut(written, args, cx, { ...row, locals: scope!.locals })
    : isCalled
      ? (renderCall(node, args, row, true) ?? showCall(node, args, cx) ?? [])
      : render(node, cx);
  const isRoomy = !!contract?.roomy.get(name);
  return { type: 'element', tag: `:${blockName(name)}`, attributes: [], params, children, isBlockLevel: true, isRoomy };
}
