import type * as t from '@babel/types';
import type { Node } from '../../ir';
import { firstFrom, type Jsx } from '../../parse/nodes';
import type { Context } from '../context';
import { evaluate } from '../expressions/evaluate';
import { render } from '../render';
import { constant, type Value } from '../values';
import { variantChildren } from './variants';

const NEWLINE_ENTITY = /&#(0*10|x0*a);/gi;

/** JSX trims the lines as they are written, so that an entity such as `&#32;` survives. */
function textOf({ value }: t.JSXText, raw: string): string {
  if (!raw.includes('\n')) return value;
  if (!/[^ \t\n]/.test(raw)) return '';
  const decoded = value.split('\n');
  let next = 0;
  return raw
    .split('\n')
    .map((line, index, { length }) => {
      const text = decoded.slice(next, (next += 1 + (line.match(NEWLINE_ENTITY)?.length ?? 0))).join('\n');
      let [start, end] = [0, line.length];
      if (index > 0) while (start < end && ' \t'.includes(line[start]!)) start++;
      if (index < length - 1) while (start < end && ' \t'.includes(line[end - 1]!)) end--;
      return text.slice(start, text.length - (line.length - end));
    })
    .filter(Boolean)
    .join(' ');
}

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
