// The branches of a choice as one element, whose props and children each follow the condition.
import type * as t from '@babel/types';
import type { Node } from '../../shared/ir';
import { isSame } from '../../shared/ir-walk';
import { type Context, resume } from '../context';
import { share } from '../share';
import { type Choice, choose, type Markup, UNDEFINED, type Value } from '../values';
import { entriesOf, type Prop } from './attributes';
import { childrenOf, withoutComments } from './children';
import { renderMarkup } from './element';
import { branchesOf } from './same-element';

function areAlike(a: Value, b: Value): boolean {
  return a.kind === 'plain' && b.kind === 'plain'
    ? isSame(a.expr, b.expr)
    : a.kind === 'children' && b.kind === 'children' && a.block === b.block;
}

/** The same choice, between one part of each branch. */
function partOf(value: Value, part: (branch: Markup) => Value | undefined): Value {
  if (value.kind !== 'choice') return part(value as Markup) ?? UNDEFINED;
  const [then, otherwise] = [partOf(value.then, part), partOf(value.otherwise, part)];
  return areAlike(then, otherwise) ? then : choose(value.test, then, otherwise, value.node);
}

function forEachBranch<T>(
  choice: Choice,
  cx: Context,
  read: (node: t.JSXElement, written: Context) => T,
): Map<Markup, T> {
  return new Map(
    branchesOf(choice, cx)!.map((branch) => [branch, read(branch.node as t.JSXElement, resume(branch.cx, cx))]),
  );
}

export function variantProps(choice: Choice, cx: Context): Prop[] {
  const props = forEachBranch(choice, cx, (node, written) => entriesOf(node, written) as Prop[]);
  const byName = new Map([...props.values()].flat().map((prop) => [prop.name, prop]));
  return [...byName].map(([name, { node }]) => ({
    name,
    node,
    value: partOf(choice, (branch) => props.get(branch)!.find((prop) => prop.name === name)?.value),
  }));
}

/** React pairs children by their position. */
export function variantChildren(choice: Choice, cx: Context): Value[] {
  const all = forEachBranch(choice, cx, childrenOf);
  const content = new Map([...all].map(([branch, children]) => [branch, withoutComments(children)]));
  const comments = [...all.values()].flat().filter((child) => !withoutComments([child]).length);
  const length = Math.max(...[...content.values()].map((children) => children.length));
  return [
    ...comments,
    ...Array.from({ length }, (_, index) => partOf(choice, (branch) => content.get(branch)![index])),
  ];
}

export function renderVariants(written: Choice, cx: Context): Node[] {
  const choice = share(written, cx) as Choice;
  const [first] = branchesOf(choice, cx) as [Markup];
  return renderMarkup(first, { ...resume(first.cx, cx), variants: { node: first.node, choice } });
}
