// React keeps an element when a render swaps it for another of the same tag. Two templates cannot share one element,
// so JSX that is seen to have such a rival gets none. The run time copes with the rest, by making it direct.
import * as t from '@babel/types';
import { findAttribute } from '../../shared/markup/jsx-attributes';
import { isFunction, isJsx, type Jsx, withoutTypes } from '../../shared/parse/nodes';
import type { Module } from '../module';
import { childrenOf, resultsOf, rowCallback } from './children';
import type { JsxPlans } from './plans';

function alternativesOf(root: t.Node, { links }: JsxPlans): Jsx[] {
  const found: Jsx[] = [];
  const visit = (written: t.Node): void => {
    const node = withoutTypes(written);
    const callback = rowCallback(node);
    if (t.isConditionalExpression(node)) {
      links.add(node);
      [node.consequent, node.alternate].forEach(visit);
    } else if (t.isLogicalExpression(node)) [node.left, node.right].forEach(visit);
    else if (callback) resultsOf(callback).forEach(visit);
    else if (isJsx(node)) found.push(node);
  };
  visit(root);
  return found;
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return [...groups.values()];
}

function tagOf(node: Jsx): string {
  const name = t.isJSXElement(node) ? node.openingElement.name : undefined;
  return t.isJSXIdentifier(name) ? name.name : t.isJSXMemberExpression(name) ? `.${name.property.name}` : '';
}

/** `candidates` may each stand at one position. */
function mark(candidates: Jsx[], plans: JsxPlans): void {
  for (const same of groupBy(candidates, tagOf)) {
    if (same.length < 2) continue;
    for (const node of same) plans.rivals.add(node);
    const children = same.flatMap((node) =>
      childrenOf(node).flatMap((child, index) =>
        (typeof child === 'string' ? [] : alternativesOf(child, plans)).map((inner) => ({
          inner,
          position: findAttribute(inner, 'key') ? 'any' : index,
        })),
      ),
    );
    for (const group of groupBy(children, ({ position }) => position))
      mark(
        group.map(({ inner }) => inner),
        plans,
      );
  }
}

/** The values that a function gives each of its variables, as in `let body; if (a) body = <p />; else body = <p />`. */
function assignedIn(node: t.Function): t.Node[][] {
  const values: [name: string, value: t.Node][] = [];
  t.traverseFast(node.body, (inner) => {
    if (t.isAssignmentExpression(inner) && t.isIdentifier(inner.left)) values.push([inner.left.name, inner.right]);
    if (t.isVariableDeclaration(inner) && inner.kind !== 'const') {
      for (const { id, init } of inner.declarations) if (init && t.isIdentifier(id)) values.push([id.name, init]);
    }
  });
  return groupBy(values, ([name]) => name).map((group) => group.map(([, value]) => value));
}

/** It must meet a node before it meets those within it. */
export function markRivals(node: t.Node, { plans, file }: Module): void {
  if (node.type === 'ConditionalExpression' && !plans.links.has(node)) mark(alternativesOf(node, plans), plans);
  if (!isFunction(node) || !t.isBlockStatement(node.body)) return;
  const assigned = file.survey.lastAssignment.size ? assignedIn(node) : [];
  for (const values of [resultsOf(node), ...assigned])
    mark(
      values.flatMap((value) => alternativesOf(value, plans)),
      plans,
    );
}
