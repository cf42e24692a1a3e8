// JSX that React would reject, or that would run script.
import * as t from '@babel/types';
import { isVoidTag } from '@glimmer/syntax';
import { HANDLER_PROP, isCustomElement } from '../../../../addon/-private/dom/events/names';
import type { Compilation } from '../../shared/compilation';
import { isDataScript } from '../../shared/markup/elements';
import { attributeName, expressionOf, findAttribute } from '../../shared/markup/jsx-attributes';
import { childrenOf } from './children';

export function checkElement(tag: string, node: t.JSXElement, file: Compilation): void {
  const valueOf = (name: string) => {
    const attribute = findAttribute(node, name);
    return attribute && expressionOf(attribute);
  };
  const type = valueOf('type');
  if (tag === 'script' && !isDataScript(t.isStringLiteral(type) ? type.value : undefined)) {
    throw file.error('invalid-usage', node, '<script>', 'an `import`, or load the script in index.html');
  }
  for (const attribute of node.openingElement.attributes) {
    if (t.isJSXSpreadAttribute(attribute)) continue;
    const [name, value] = [attributeName(attribute), expressionOf(attribute)];
    if (HANDLER_PROP.test(name) && t.isStringLiteral(value) && !isCustomElement(tag))
      throw file.error('invalid-usage', attribute, name, `a function: \`${name}={handler}\``);
    if (name === 'style' && t.isTemplateLiteral(value))
      throw file.error('invalid-usage', attribute, name, 'an object: `style={{ width }}`');
  }
  const children = childrenOf(node).filter((child) => typeof child === 'string' || !t.isNullLiteral(child));
  if (children.length && isVoidTag(tag)) throw file.error('invalid-children', node, `<${tag}>`);
  if (children.length && t.isObjectExpression(valueOf('dangerouslySetInnerHTML')))
    throw file.error('invalid-children', node, 'An element with `dangerouslySetInnerHTML`');
  for (const child of children) {
    if (typeof child === 'string' || !(t.isFunction(child) || t.isObjectExpression(child))) continue;
    throw file.error('not-renderable', child, t.isFunction(child) ? 'A function' : 'An object');
  }
}

export function checkFragment(node: t.JSXElement, file: Compilation): void {
  const ref = findAttribute(node, 'ref');
  if (ref) throw file.error('invalid-usage', ref, 'Fragment', 'it with no prop but `key`, and the `ref` on an element');
}
