// JSX becomes a call: `fill` for what has a template, and `jsx` for the rest.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { attributeName, expressionOf, findAttribute } from '../../shared/markup/jsx-attributes';
import type { Jsx } from '../../shared/parse/nodes';
import { call, isAbsent, morph, property, text } from '../build';
import { attributesOf, isComponent } from '../dialect/holders';
import { modifierProps } from '../dialect/resolved';
import type { Module } from '../module';
import { childrenOf, rowCallback } from './children';
import { hasShape, planChildren, tagNameOf } from './fast-path';
import { libraryCall, type Parts, propsWithChildren } from './library';
import { checkElement, checkFragment } from './refusals';
import { compileShaped } from './shape';
import { type Site, siteConstant, siteOfComponent, siteOfElement } from './sites';
import { type Tag, tagOf } from './tags';

/** For JSX that has no shape, what was found on the way down. */
const generals = new WeakMap<t.Node, { tag: Tag; site: Site }>();

export function enterJsx(path: NodePath<t.JSXElement>, module: Module): void {
  const { node } = path;
  const { file, plans } = module;
  const owner = path.getFunctionParent();
  if ((owner?.node.async || owner?.node.generator) && isComponent(owner, module))
    throw file.error('async-component', owner.node);
  const tag = tagOf(path, module);
  if (tag.kind === 'element') checkElement(tagNameOf(node), node, file);
  if (/(^|\.)Fragment$/.test(file.textOf(node.openingElement.name))) checkFragment(node, file);
  if (!module.outline.pragma && hasShape(node, plans)) return planChildren(node, plans);

  const asElement = tag.kind === 'function' || tag.name ? {} : siteOfElement(path.node);
  const asComponent = tag.kind === 'element' ? {} : siteOfComponent(path, tag.kind === 'function', module);
  generals.set(path.node, { tag, site: { name: tag.name, ...asElement, ...asComponent } });
}

/** A JSX string has no escapes, so its source is not a JavaScript string's. */
const valueOf = (value: t.Node | undefined): t.Node =>
  t.isStringLiteral(value) ? Object.assign(text(value.value), { loc: value.loc }) : (value ?? t.booleanLiteral(true));

function partsOf(path: NodePath<Jsx>, tag: Tag | undefined, module: Module): Parts {
  const { node } = path;
  const attributes = t.isJSXElement(node) ? node.openingElement.attributes : [];
  const firstSpread = attributes.findIndex((each) => t.isJSXSpreadAttribute(each));
  let key: t.Node | undefined;
  const fields = attributes.flatMap((attribute, index): t.ObjectExpression['properties'] => {
    if (t.isJSXSpreadAttribute(attribute)) return [t.spreadElement(attribute.argument)];
    const [name, value] = [attributeName(attribute), expressionOf(attribute)];
    if (name.startsWith('mod-')) return [t.spreadElement(modifierProps(attribute, path, module))];
    if (name === 'attributes' && !value) return [t.spreadElement(attributesOf(path, module))];
    // Only the dialect takes a string for `style`, and only one that is written out.
    if (name === 'style' && tag?.kind === 'element' && t.isStringLiteral(value))
      return [property('attr-style', valueOf(value))];
    if (tag?.kind === 'element' && /^attr-(?!class$)/.test(name) && value && !t.isStringLiteral(value))
      return [property(name, call(module.use('bound'), value))];
    // After a spread it stays among the props, to win over a key in that spread.
    if (name !== 'key' || (firstSpread >= 0 && firstSpread < index)) return [property(name, valueOf(value))];
    key = valueOf(value);
    return [];
  });
  const children = childrenOf(node).map((child) =>
    typeof child === 'string'
      ? text(child)
      : t.isJSXSpreadChild(child)
        ? t.spreadElement(child.expression)
        : (child as t.Expression),
  );
  const hasKeyAfterSpread = !key && t.isJSXElement(node) && !!findAttribute(node, 'key');
  return { type: tag?.type, fields, key, hasKeyAfterSpread, children };
}

/** The run time cannot tell a list from children that are written out, and only a list's items need keys. */
function markLists(parts: Parts, module: Module): void {
  const mark = (node: t.Node) =>
    t.isLiteral(node) || t.isFunction(node) || t.isSpreadElement(node)
      ? (node as t.Expression)
      : call(module.use('asList'), node);
  if (parts.children.length === 1) parts.children = parts.children.map(mark);
  for (const field of parts.fields)
    if (t.isObjectProperty(field) && t.isIdentifier(field.key, { name: 'children' }))
      Object.assign(field, { value: mark(field.value), shorthand: false });
}

export function exitJsx(path: NodePath<Jsx>, module: Module): void {
  const { node } = path;
  const general = generals.get(node);
  if (t.isJSXElement(node) && !general) {
    const isRow = !!path.findParent((above) => above.isFunction() && rowCallback(above.parent) === above.node);
    if (!module.plans.parts.has(node)) compileShaped(node, isRow, module);
    return;
  }
  const parts = partsOf(path, general?.tag, module);
  const { type, key } = parts;
  let site: t.Expression | undefined = general && siteConstant(general.site, module);
  if (site && general?.tag.ambient)
    site = t.conditionalExpression(isAbsent(general.tag.ambient), site, t.identifier('undefined'));
  const { pragma } = module.outline;
  // What Ember finds by name means nothing to another library.
  if (pragma && !general?.tag.name) {
    const made = libraryCall(pragma, parts, module);
    return morph(node, site ? call(module.use('withSite'), made, t.cloneNode(type!), site) : made);
  }
  if (module.file.options.isDevelopment) markLists(parts, module);
  const rest = site ? [key ?? t.identifier('undefined'), site] : key ? [key] : [];
  morph(node, call(module.use('jsx'), type ?? module.use('Fragment'), propsWithChildren(parts), ...rest));
}
