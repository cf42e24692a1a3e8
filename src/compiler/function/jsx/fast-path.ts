// Decides which JSX is printed as a template: wherever nobody could tell that from the general path.
import * as t from '@babel/types';
import { printedName } from '../../shared/markup/dom-attributes';
import { TEXT_ONLY_ELEMENTS } from '../../shared/markup/elements';
import { attributeName, findAttribute } from '../../shared/markup/jsx-attributes';
import { words } from '../../shared/names';
import { childrenOf, resultsOf, rowCallback } from './children';
import type { InPlace, JsxPlans } from './plans';

/** These need an instance of their own: for a place in the order of effects, or because Glimmer cannot print them. */
const GENERAL_PROPS = words('attributes autoFocus children contentEditable dangerouslySetInnerHTML ref');
const GENERAL_TAGS = new Set([...TEXT_ONLY_ELEMENTS, 'template', 'textarea']);

export const tagNameOf = ({ openingElement: { name } }: t.JSXElement): string =>
  t.isJSXIdentifier(name) ? name.name : '';

export function hasShape(node: t.Node, plans: JsxPlans): node is t.JSXElement {
  if (!t.isJSXElement(node) || plans.rivals.has(node)) return false;
  const tag = tagNameOf(node);
  if (!/^[a-z][a-zA-Z\d]*$/.test(tag) || tag === 'this' || GENERAL_TAGS.has(tag)) return false;
  const names = node.openingElement.attributes.map((each) => (t.isJSXAttribute(each) ? attributeName(each) : '...'));
  return (
    names.every((name) => /^(?!mod-|attr-)[a-z][\w:-]*$/i.test(name) && !GENERAL_PROPS.has(name)) &&
    new Set(names.map((name) => printedName(name, tag))).size === names.length &&
    !node.children.some((child) => t.isJSXSpreadChild(child))
  );
}

const isUnkeyedShape = (node: t.Node, plans: JsxPlans): node is t.JSXElement =>
  hasShape(node, plans) && !findAttribute(node, 'key');

/** The elements that a condition chooses between, if it can give nothing else that shows. */
function branchesOf(node: t.Node, plans: JsxPlans): t.JSXElement[] | undefined {
  if (isUnkeyedShape(node, plans)) return [node];
  if (t.isLogicalExpression(node, { operator: '&&' })) return branchesOf(node.right, plans);
  if (t.isConditionalExpression(node)) {
    const [then, otherwise] = [branchesOf(node.consequent, plans), branchesOf(node.alternate, plans)];
    return then && otherwise && [...then, ...otherwise];
  }
  return t.isNullLiteral(node) || t.isBooleanLiteral(node) || t.isIdentifier(node, { name: 'undefined' })
    ? []
    : undefined;
}

function inPlaceOf(hole: t.Node, plans: JsxPlans): InPlace | undefined {
  const callback = rowCallback(hole);
  if (callback) {
    const [row, other] = resultsOf(callback);
    return row && !other && hasShape(row, plans) ? { kind: 'each', elements: [row] } : undefined;
  }
  const elements = branchesOf(hole, plans);
  return elements?.length ? { kind: 'oneOf', elements } : undefined;
}

/** Decides which of a shaped element's children go into the same template. */
export function planChildren(node: t.JSXElement, plans: JsxPlans): void {
  for (const child of childrenOf(node)) {
    if (typeof child === 'string') continue;
    if (isUnkeyedShape(child, plans)) {
      plans.parts.add(child);
      continue;
    }
    const inPlace = inPlaceOf(child, plans);
    if (inPlace) plans.inPlace.set(child, inPlace);
    for (const element of inPlace?.elements ?? []) plans.rows.add(element);
  }
}
