import type * as t from '@babel/types';
import type { Node } from '../../shared/ir';
import { textOf } from '../../shared/markup/text';
import { firstFrom, type Jsx } from '../../shared/parse/nodes';
import type { Context } from '../context';
import { evaluate } from '../expressions/evaluate';
import { render } from '../render';
import { constant, type Value } from '../values';
import { variantChildren } from './variants';

function comments(container: t.Node, cx: Context): Value {
  const all = cx.unit.file.ast.comments ?? [];
  const inside = all.slice(firstFrom(all, container.start!), firstFrom(all, container.end!));
  for (const comment of inside) cx.unit.keptComments.add(comment);
  const nodes = inside.map(({ value }): Node => ({ type: 'comment', text: value }));
  return {
    kind: 'deferred',
    node: container,
    hasMarkup: true,
    render: () => nodes,
    lower: () => constant(undefined).expr,
  };
}

/** Comments are children only to the printer. */
export function withoutComments(children: Value[]): Value[] {
  return children.filter((child) => child.kind !== 'deferred' || child.node.type !== 'JSXEmptyExpression');
}

export function childrenOf(node: Jsx, cx: Context): Value[] {
  if (cx.variants?.node === node) return variantChildren(cx.variants.choice, cx);
  const { file } = cx.unit;
  const values: Value[] = [];
  for (const child of node.children) {
    if (child.type === 'JSXText') {
      const text = textOf(child, file.textOf(child));
      if (text) values.push(constant(text));
    } else if (child.type === 'JSXSpreadChild') {
      throw file.error('invalid-usage', child, '{...items}', '`{items.map((item) => item)}`');
    } else if (child.type !== 'JSXExpressionContainer') {
      values.push(evaluate(child, cx));
    } else if (child.expression.type !== 'JSXEmptyExpression') {
      values.push(evaluate(child.expression, cx));
    } else if (file.options.readable) {
      values.push(comments(child.expression, cx));
    }
  }
  return values;
}

export function renderAll(values: readonly Value[], cx: Context): Node[] {
  const nodes: Node[] = [];
  for (const value of values) for (const node of render(value, cx)) nodes.push(node);
  return nodes;
}
