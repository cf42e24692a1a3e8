// Decides which JSX is printed as a template: wherever nobody could tell that from a direct element.
import * as t from '@babel/types';
import { printedName } from '../../shared/markup/dom-attributes';
import { TEXT_ONLY_ELEMENTS } from '../../shared/markup/elements';
import { attributeName, findAttribute } from '../../shared/markup/jsx-attributes';
import { words } from '../../shared/names';
import { childrenOf } from './children';
import type { JsxPlans } from './plans';

/** These need an instance of their own: for a place in the order of effects, or because Glimmer cannot make them. */
const GENERAL_PROPS = words('attributes autoFocus children contentEditable dangerouslySetInnerHTML is ref');
const GENERAL_TAGS = new Set([...TEXT_ONLY_ELEMENTS, 'link', 'meta', 'noscript', 'template', 'textarea']);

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

/** Decides which of a shaped element's children go into the same template. */
export function planChildren(node: t.JSXElement, plans: JsxPlans): void {
  for (const child of childrenOf(node)) {
    if (typeof child !== 'string' && hasShape(child, plans) && !findAttribute(child, 'key')) plans.parts.add(child);
  }
}
